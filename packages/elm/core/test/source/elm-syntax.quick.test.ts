import { expect, test } from 'vitest';
import { COMPILER } from '../../../../../test/support/elm';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { tryMake } from '../../../../../test/support/plain-make.cjs';
import { scanDeclarations } from '../../src/source/elm-syntax/declarations';
import { scanHeader } from '../../src/source/elm-syntax/header';
import { stringValue, tokenize } from '../../src/source/elm-syntax/lexer';

const MODULES = ['Dep', 'Deep.Er', 'Größe', 'A_1', 'Imports'];
const COMMENTS = [
  '{- local -}',
  '{--}',
  '{- {- import Ghost -} " -}',
  '{-\nimport Ghost\n-}',
  '{- -- \n-}',
  '-- import Ghost {-\n',
  '--}\n',
  '-- 😀 "\n',
];

function randomModule(random: Random, name: string): string {
  const filler = () => random.many(0, 2, () => random.pick([...COMMENTS, ' ', '\n', '\n\n'])).join('');
  const space = () => `${random.pick([' ', '\n ', '{--}'])}${filler()} `;
  const freshLine = () => `${filler()}\n${random.chance(5) ? '\r' : ''}`;
  const words = (...items: string[]) => items.map((item, index) => (index ? space() : '') + item).join('');
  const imports = random.many(0, 4, () => {
    const alias = random.chance(30) ? ['as', 'Ghost'] : [];
    const exposing = random.chance(30) ? ['exposing', random.pick(['(..)', '(value)'])] : [];
    return words('import', random.pick(MODULES), ...alias, ...exposing);
  });
  const items = [
    words('module', name, 'exposing', '(', random.pick(['..', 'own']), ')'),
    ...(random.chance(30) ? ['{-| Docs\n\nimport Ghost\n\n-}'] : []),
    ...imports,
    'own = """\nimport Ghost\n"""\n',
  ];
  const source = items.map((item) => freshLine() + item).join('');
  return random.chance(40) ? source.replaceAll('\n', '\r\n') : source;
}

test('the scanner finds exactly the imports that the compiler looks for', () => {
  const sources = seeds(300).map((seed) => randomModule(new Random(seed), `Case${seed}`));
  const app = project(Object.fromEntries(sources.map((source, seed) => [`src/Case${seed}.elm`, source])));
  const inUtf8 = { root: app.root, env: { ...app.env, LC_ALL: 'C.UTF-8' } };
  const make = () =>
    tryMake(COMPILER, inUtf8, ['--report=json', ...sources.map((_, seed) => `src/Case${seed}.elm`)]);

  // None of the imported modules exists yet, so the compiler names each one.
  const missing = new Map<string, string[]>();
  for (const { name, problems } of JSON.parse(make().stderr).errors) {
    const names = problems.map(({ message }) => /import an? `(.+?)` module/.exec(message[0])?.[1]);
    missing.set(name, names);
  }
  expect(missing.size).toBeGreaterThan(200);
  sources.forEach((source, seed) => {
    const { name, imports } = scanHeader(source);
    expect(name).toBe(`Case${seed}`);
    expect(new Set(imports), source).toEqual(new Set(missing.get(name)));
  });

  for (const name of MODULES) {
    app.write({ [`src/${name.replace('.', '/')}.elm`]: `module ${name} exposing (value)\nvalue = 1\n` });
  }
  expect(make().stderr).toBe('');
});

test('tokens cover any text without overlapping', () => {
  const pieces = [
    ...COMMENTS,
    '"',
    '"""',
    "'",
    '\\',
    '{-',
    '-}',
    '[glsl|',
    'A.b',
    '1e',
    '\r',
    '\n',
    '😀',
    '-',
  ];
  for (const seed of seeds(500)) {
    const random = new Random(seed);
    const source = random.many(0, 20, () => random.pick(pieces)).join('');
    let end = 0;
    for (const token of tokenize(source)) {
      expect(token.offset).toBeGreaterThanOrEqual(end);
      expect(source.startsWith(token.text, token.offset)).toBe(true);
      expect(token.line).toBe(source.slice(0, token.offset).split('\n').length);
      end = token.offset + token.text.length;
    }
  }
});

test('string tokens give their text', () => {
  const values = [...tokenize(String.raw`"a\"\\\n\u{1F600}" """x"y"""`)].map(stringValue);
  expect(values).toEqual(['a"\\\n😀', 'x"y']);
});

test('declarations have their kind, line and doc comment', () => {
  const source = `port module A exposing (..)
{-| The module. -}
{-| Adds. -}
add : Int -> Int
add n = "main = 1"
type Shape = Box { w : Int } | Dot
type alias Row a = { a | x : Int }
port save : String -> Cmd msg
`;
  expect(scanDeclarations(source).map(({ kind, name, doc }) => [kind, name.text, name.line, doc])).toEqual([
    ['value', 'add', 5, 'Adds.'],
    ['type', 'Shape', 6, undefined],
    ['constructor', 'Box', 6, undefined],
    ['constructor', 'Dot', 6, undefined],
    ['alias', 'Row', 7, undefined],
    ['port', 'save', 8, undefined],
  ]);
});
