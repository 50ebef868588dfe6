import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Random, seeds } from '../../../../test/support/random';
import { setYamlFlag } from '../src/files/yaml-edit';

test.each([
  ['', "s:\n  '@a/b': false\n"],
  ['# Ours', "# Ours\ns:\n  '@a/b': false\n"],
  ['p:\r\n    - "x/*" # why\r\n', 'p:\r\n    - "x/*" # why\r\ns:\r\n  \'@a/b\': false\r\n'],
  ['s:\n    c: true # why\n\n# Next\np: 1\n', "s:\n    c: true # why\n    '@a/b': false\n\n# Next\np: 1\n"],
  ['s: # none yet\np: 1', "s: # none yet\n  '@a/b': false\np: 1"],
  ['s:\n  "@a/b": set this to true or false # why\n', 's:\n  "@a/b": false # why\n'],
  ['s:\n  "@a/b": # why\n', 's:\n  "@a/b": false # why\n'],
  ['s: { c: true }', "s: { '@a/b': false, c: true }"],
  ['{}\n', "{ s: { '@a/b': false } }\n"],
  ['---\np: 1\n...\n', "---\np: 1\ns:\n  '@a/b': false\n...\n"],
  ['p: &shared { c: true }\ns: *shared\n', undefined],
  ['s: &shared { c: true }\np: *shared\n', undefined],
])('%j becomes %j', (text, expected) => {
  expect(setYamlFlag(text, 's', '@a/b', false)).toBe(expected);
});

const OTHERS = [
  '# c',
  '',
  'K: 1 # c',
  'K:\n- a\n- b',
  'K:\n   - a\n   # c',
  'K: |\n  s:\n',
  'K:\n  s:\n    n: 1',
  'K: [\n  a,\n  ]',
];
const SECTIONS = [
  '',
  's:',
  's: {}',
  's: {\n  a: true, # c\n  }',
  '"s":\n # c\n a: true\n # d',
  's:\n    a: true\n\n    b: false',
];

test.each(seeds(5))('the value is set, and all that was there stays (seed %i)', (seed) => {
  const random = new Random(seed);
  for (let round = 0; round < 100; round++) {
    const pieces = random.many(0, 4, (index) => random.pick(OTHERS).replace('K', `k${index}`));
    pieces.splice(random.int(pieces.length + 1), 0, random.pick(SECTIONS));
    const text = [...pieces, ...random.pick([[], ['']])]
      .join('\n')
      .replaceAll('\n', random.pick(['\n', '\r\n']));
    const edited = setYamlFlag(text, 's', 'n', true) ?? '';
    const before = parse(text) ?? {};
    expect(parse(edited), JSON.stringify(text)).toEqual({ ...before, s: { ...before.s, n: true } });

    let shared = 0;
    while (shared < text.length && text[shared] === edited[shared]) shared++;
    expect(edited.endsWith(text.slice(shared)), JSON.stringify(text)).toBe(true);
  }
});
