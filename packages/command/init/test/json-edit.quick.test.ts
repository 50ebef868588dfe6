import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { appendItem, removeValue, setValue } from '../src/files/json-edit';
import { parseTree } from '../src/files/json-tree';

test.each([
  ['{}', ['a'], '{\n  "a": 1\n}'],
  ['{\r\n\t"b": [1,2]\r\n}', ['a', 'c'], '{\r\n\t"b": [1,2],\r\n\t"a": {\r\n\t\t"c": 1\r\n\t}\r\n}'],
  ['{\n    "b": 2 // why\n}', ['a'], '{\n    "b": 2, // why\n    "a": 1\n}'],
  ["{\n  b: 'x', /* why */\n}", ['a'], '{\n  b: \'x\', /* why */\n  "a": 1,\n}'],
  ['{ "b": 2 }', ['a'], '{ "b": 2, "a": 1 }'],
  ['{ "a": /* why */ null }', ['a'], '{ "a": /* why */ 1 }'],
])('setting a value in %j', (text, path, expected) => {
  expect(setValue(text, path, 1)).toBe(expected);
});

test('a key is put in its place only among sorted keys', () => {
  expect(setValue('{\n "a": 1,\n "c": 1\n}', ['b'], 1, true)).toBe('{\n "a": 1,\n "b": 1,\n "c": 1\n}');
  expect(setValue('{\n "c": 1,\n "a": 1\n}', ['b'], 1, true)).toBe('{\n "c": 1,\n "a": 1,\n "b": 1\n}');
});

test.each([
  ['{\n  "a": 1,\n  "b": 2\n}', '{\n  "b": 2\n}'],
  ['{\r\n  "b": 2, // why\r\n  "a": 1\r\n}', '{\r\n  "b": 2 // why\r\n}'],
  ['{\n  // before\n  "a": 1, // after\n  "b": 2\n}', '{\n  // before\n  // after\n  "b": 2\n}'],
  ['{ "b": 2, "a": 1 }', '{ "b": 2 }'],
])('removing a value from %j', (text, expected) => {
  expect(removeValue(text, ['a'])).toBe(expected);
});

test.each([
  ['{ "a": 1 } }', 11],
  ['{ "a": b }', 7],
  ['{ "a": [1, , 2] }', 7],
  ['{ "a" 1 }', 6],
])('%j is refused at its mistake', (text, pos) => {
  expect(() => parseTree(text)).toThrow(expect.objectContaining({ pos }));
});

function randomValue(random: Random, depth: number) {
  const kind = depth === 0 ? 0 : random.int(3);
  const items = () => random.many(0, 3, () => randomValue(random, depth - 1));
  if (kind === 0) return random.pick([1, -2.5, true, null, '', 'a, // b', '"}', '/* é */']);
  return kind === 1 ? items() : Object.fromEntries(items().map((item, index) => [`k${index}`, item]));
}

/** With space and numbered comments wherever JSON5 allows them. */
function printUntidily(random: Random, value: unknown, ending: string, comments: string[]): string {
  const comment = () => comments[comments.push(`c${comments.length}, ]}`) - 1];
  const gaps = [
    () => '',
    () => ' ',
    () => `${ending}  `,
    () => `/* ${comment()} */`,
    () => ` // ${comment()}${ending}`,
  ];
  const gap = () => random.pick(gaps)();
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? '' : `${random.pick([key, `"${key}"`, `'${key}'`])}: `;
    return gap() + label + printUntidily(random, item, ending, comments) + gap();
  });
  const inside = members.join(',') + (members.length > 0 && random.chance(30) ? ',' : '') + gap();
  return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
}

test.each(seeds(5))('edits change only their value, and keep comments and line endings (seed %i)', (seed) => {
  const random = new Random(seed);
  for (let round = 0; round < 200; round++) {
    const leaves = () => random.many(1, 3, () => randomValue(random, 0));
    const value = {
      list: leaves(),
      object: Object.fromEntries(leaves().map((leaf, index) => [`k${index}`, leaf])),
      other: randomValue(random, 2),
    };
    const comments = [];
    const ending = random.pick(['\n', '\r\n']);
    let text = printUntidily(random, value, ending, comments) + ending;
    for (let step = 0; step < 5; step++) {
      const [key, index, added] = [`k${random.int(4)}`, random.int(3), randomValue(random, 1)];
      const edits = [
        () => ((value.object[key] = added), setValue(text, ['object', key], added, random.chance(50))),
        () => (delete value.object[key], removeValue(text, ['object', key])),
        () => (value.list.push(added), appendItem(text, ['list'], added)),
        () => (value.list.splice(index, 1), removeValue(text, ['list', index])),
      ];
      text = random.pick(edits)();
      expect(parseTree(text).value, text).toEqual(value);
    }
    expect(text.match(/c\d+, \]\}/g)?.sort() ?? []).toEqual(comments.sort());
    expect(new Set(text.match(/\r?\n/g))).toEqual(new Set([ending]));
  }
});
