import { describe, expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { FOR_NODE } from '../../support/node-target';
import { LIBRARY } from '../../support/library-source';
import { parcelElm, runNode } from '../../support/node';
import { build, buildErrors, failed, watch } from '../../support/parcel';
import { example, project } from '../../support/project';
import { SAME, typeCheck } from '../../support/typescript';

const LEAF = "{ tag: 'Leaf', args: [] }";

/** Each call, and the JavaScript value that it must give. */
const CALLS = [
  [`size({ tag: 'Node', args: [single(1), 2, ${LEAF}] })`, '2'],
  ['single(new Date(5))', `{ tag: 'Node', args: [${LEAF}, new Date(5), ${LEAF}] }`],
  [
    "[next({ tag: 'Red', args: [] }), next({ tag: 'Green' })]",
    "[{ tag: 'Green', args: [] }, { tag: 'Blue', args: [] }]",
  ],
  ["double({ tag: 'Metres', args: [1.5] })", "{ tag: 'Metres', args: [3] }"],
  ["[parse('7'), parse('x')]", "[{ tag: 'Ok', args: [7] }, { tag: 'Err', args: ['not a number: x'] }]"],
  ["[isSecure({ tag: 'Https', args: [] }), order(2, 1).tag, order(1, 2).tag]", "[true, 'GT', 'LT']"],
  [
    "[everything([1, ['a', '😀'], null]), everything([null, [], null])]",
    "[[-1, ['A', '😀'], null], [null, [], null]]",
  ],
  ['counts(JSON.parse(\'{ "b": 1, "__proto__": 2 }\'))', 'JSON.parse(\'{ "b": 2, "__proto__": 3 }\')'],
  ["byNumber(new Map([[5, 'five']]))", "new Map([[0, 'zero'], [5, 'five']])"],
  ['unique([3, 1, 3])', '[1, 2, 3]'],
  ['wrap({ any: [null] })', '[{ any: [null] }]'],
  ["inferred('ab', { times: 2 })", "'abab'"],
  ['moved({ x: 1, a: 2, b: 3, $: 4 })', '{ x: 2, a: 2, b: 3, $: 4 }'],
  ['fold((item, all) => [...all, item], [], [{}, null])', '[{}, null]'],
  [
    "mapPoints((p) => ({ ...p, x: p.longerName.length }), [{ x: 0, longerName: 'abc' }])",
    "[{ x: 3, longerName: 'abc' }]",
  ],
  ['adders(1).add(2, 3)', '6'],
  ['[total(upTo(300000)), upTo(300000).length]', '[45000150000, 300000]'],
  ["[largest(['a', 'b']), largest([]), lib.delete]", "['b', null, true]"],
  ['toList(push([2], push([1], empty)))', '[[1], [2]]'],
  ["names(push({ x: 2, longerName: 'second' }, points()))", "['first', 'second']"],
  ['[toList(points()), names(empty)]', "[[{ x: 1, longerName: 'first' }], []]"],
  ["['view', 'command'].filter((name) => name in lib)", '[]'],
];

const WRONG_CALLS = [
  ["total([1, '2'])", 'total: argument 1[1] should be a whole number, but is "2".'],
  ['upTo(1.5)', 'upTo: argument 1 should be a whole number, but is 1.5.'],
  ['order(1)', 'order: argument 2 should be a whole number, but is undefined.'],
  [
    'mapPoints((p) => p, [{ x: 1 }])',
    'mapPoints: argument 2[0].longerName should be a string, but is undefined.',
  ],
  [
    "mapPoints(() => ({ x: null, longerName: '' }), [{ x: 1, longerName: '' }])",
    "mapPoints: argument 1's result.x should be a whole number, but is null.",
  ],
  [
    `size({ tag: 'Node', args: [{ tag: 'Lief' }, 1, ${LEAF}] })`,
    'size: argument 1.args[0].tag should be "Leaf" or "Node", but is "Lief".',
  ],
  [
    "double({ tag: 'Metres', args: [] })",
    'double: argument 1.args should be an array of length 1, but is an array of length 0.',
  ],
  ["counts({ a: 'x' })", 'counts: argument 1["a"] should be a whole number, but is "x".'],
  [
    "everything([1, ['ab'], null])",
    'everything: argument 1[1][0] should be a string of one character, but is "ab".',
  ],
  ['largest([{}])', 'largest: argument 1[0] should be a number or a string, but is an object.'],
  [
    'toList([])',
    'toList: argument 1 should be a (Queue.Queue a) that this module returned, but is an array of length 0.',
  ],
  [
    "names(push({ x: 1, longerName: '' }, empty))",
    'names: argument 1 should be a (Queue.Queue { longerName : String, x : Int }), but is a Queue.Queue any.',
  ],
];

test.each(['production', 'development'] as const)('values cross in %s', async (mode) => {
  const app = project({
    ...LIBRARY,
    'src/index.js': `const { deepStrictEqual, throws } = require('node:assert');
      const lib = require('./Lib.elm');
      const run = (code) => new Function('lib', 'with (lib) return ' + code)(lib);
      for (const [call, value] of ${JSON.stringify(CALLS)}) deepStrictEqual(run(call), run(value));
      for (const [call, message] of ${JSON.stringify(WRONG_CALLS)}) throws(() => run(call), { name: 'TypeError', message });
      console.log('all held');`,
  });
  await build(app, { ...FOR_NODE, mode });
  expect(runNode(app, 'dist/index.js')).toBe('all held');
});

test('unused exports are shaken out', async () => {
  const app = project({
    ...LIBRARY,
    'src/index.js': "import { total } from './Lib.elm';\nconsole.log(total([1, 2]));",
  });
  await build(app, { entries: 'src/index.js' });
  expect(runNode(app, 'dist/index.js')).toBe('3');
  expect(app.read('dist/index.js')).not.toMatch(/nobody calls this|not a number/);
  expect(app.read('dist/index.js').length).toBeLessThan(3000);
});

test.each(['main', 'module'])('unused exports are shaken out of a library target for "%s"', async (field) => {
  const file = field === 'main' ? 'dist/sum.cjs' : 'dist/sum.mjs';
  const app = project({
    ...LIBRARY,
    'src/index.js': "import { total } from './Lib.elm';\nexport const sum = (...numbers) => total(numbers);",
  }).manifest({ source: 'src/index.js', [field]: file });
  await build(app, { entries: '.' });
  const use = `import('./${file}').then((lib) => console.log((lib.default ?? lib).sum(1, 2)))`;
  expect(runNode(app, '-e', use)).toBe('3');
  expect(app.read(file)).not.toMatch(/nobody calls this|not a number/);
});

describe('importing what is not there is a build error', () => {
  const importing = (name: string) => ({
    'src/index.js': `import { ${name} } from './Lib.elm';\nconsole.log(${name});`,
  });

  test.each([
    [
      'view',
      'Lib.view cannot be imported: its type holds an Html, which only a running Elm program can use.\nat src/index.js:1:10\nat src/Lib.elm:96:1\nhint: Expose a function that gives plain data, or use it from a main.',
    ],
    [
      'totl',
      'Lib exposes no function or constant "totl".\nat src/index.js:1:10\nhint: Did you mean "total"?',
    ],
    [
      'Elm',
      'Lib has no main, so it has no "Elm" export.\nat src/index.js:1:10\nhint: Add a main, or import its values by name: adders, byNumber, counts, delete, double, empty, everything, fold',
    ],
  ])('%s', async (name, message) => {
    expect(await buildErrors(project({ ...LIBRARY, ...importing(name) }), FOR_NODE)).toBe(message);
  });

  test('also when only the names of an import change, in watch mode', async () => {
    const app = project({ ...LIBRARY, ...importing('total') });
    const parcel = await watch(app, FOR_NODE);
    const { errors } = await parcel.after(() => app.write(importing('command')), failed);
    expect(errors[0].message).toContain('its type holds a Cmd');
    await parcel.after(() => app.edit('src/Lib.elm', 'Cmd ()', 'Int').edit('src/Lib.elm', 'Cmd.none', '5'));
    expect(runNode(app, 'dist/index.js')).toBe('{ run: 5 }');
  });
});

test('its declarations are exact, and carry the doc comments', () => {
  const app = project(LIBRARY);
  expect(parcelElm(app, 'types', 'src/Lib.elm').stderr).toBe('');
  expect(app.read('src/Lib.elm.d.ts')).toContain(
    '/**\n * Counts the nodes. Ends a comment: *\\/\n */\nexport declare function size<A$>(tree: Tree<A$>): number;',
  );
  const right = `import * as lib from './Lib.elm';\n${SAME}
    const parsed = lib.parse('1');
    if (parsed.tag === 'Ok') same<typeof parsed.args, [number]>(true);
    const tree: lib.Tree<string> = lib.single('a');
    const moved = lib.moved({ x: 1, other: true });
    same<typeof moved.other, boolean>(true);
    const list = lib.toList(lib.push('a' as string, lib.empty));
    same<typeof list, string[]>(true);
    same<typeof lib.delete, boolean>(true);
    lib.names(lib.points());
    lib.size(tree) + lib.counts({ a: 1 }).a + lib.adders(1).add(1, 2) + lib.fold((a, b) => a.length + b, 0, ['x']);`;
  const wrong = [
    "lib.total(['1']);",
    'lib.order(1);',
    "lib.next({ tag: 'Pink', args: [] });",
    "lib.double({ tag: 'Metres', args: ['1'] });",
    'lib.moved({ y: 1 });',
    'lib.toList([]);',
    "lib.names(lib.push('a', lib.empty));",
    'lib.largest([{}]);',
    'lib.view;',
  ];
  expect(typeCheck(app, right, wrong)).toBe('');
});

describe('a library target gives a package for plain Node', () => {
  const packageOutline = {
    type: 'package',
    name: 'some-one/geo',
    summary: 'Geometry',
    license: 'MIT',
    version: '1.0.0',
    'exposed-modules': ['Geo'],
    'elm-version': '0.19.0 <= v < 0.20.0',
    dependencies: { 'elm/core': '1.0.0 <= v < 2.0.0' },
    'test-dependencies': {},
  };

  test.each([
    ['an application', {}],
    ['a package', { 'elm.json': packageOutline }],
  ])('from %s', async (_, files) => {
    const app = example('library').write(files);
    const before = [app.read('elm.json'), app.read('src/Geo.elm')];
    await build(app, { entries: '.' });
    const use =
      "console.log(JSON.stringify([geo.scale(2, [{ x: 4 }]), geo.area({ tag: 'Box', args: [{ w: 2, h: 3 }] }), geo.origin]))";
    expect(runNode(app, '-e', `const geo = require('.'); ${use}`)).toBe('[[{"x":8}],6,{"x":0}]');
    expect(runNode(app, '-e', `import('./dist/geo.mjs').then((geo) => ${use})`)).toBe(
      '[[{"x":8}],6,{"x":0}]',
    );
    expect([app.read('elm.json'), app.read('src/Geo.elm')]).toEqual(before);
    expect(app.list('src')).toEqual(['Geo.elm', 'Geo.elm.d.ts']);
  });
});

test("a library builds where the project's folder is a source directory", async () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['.'] }),
    'Lib.elm': 'module Lib exposing (double)\ndouble : Int -> Int\ndouble n = 2 * n\n',
    'src/index.js': "import { double } from '../Lib.elm';\nconsole.log(double(21));",
  });
  await build(app, FOR_NODE);
  expect(runNode(app, 'dist/index.js')).toBe('42');
});
