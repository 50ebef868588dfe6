import { describe, expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { LIBRARY } from '../../support/library-source';
import { runNode } from '../../support/node';
import { project } from '../../support/project';
import { build, buildAfter, buildErrors, failed, FOR_NODE, needs, shareProcesses, watch } from '../bundler';
import { ofCore, sampled } from '../depth';

shareProcesses();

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

const LOADING = {
  import: "import { deepStrictEqual, throws } from 'node:assert';\nimport * as lib from './Lib.elm';",
  require: "const { deepStrictEqual, throws } = require('node:assert');\nconst lib = require('./Lib.elm');",
};

test.each(
  sampled([
    ['production', 'import'],
    ['development', 'import'],
    ['production', 'require'],
    ['development', 'require'],
  ] as const),
)('values cross in %s, by %s', async (mode, way) => {
  if (way === 'require') needs('require');
  const app = project({
    ...LIBRARY,
    'src/index.js': `${LOADING[way]}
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
  await build(app, { entries: ['src/index.js'] });
  expect(runNode(app, 'dist/index.js')).toBe('3');
  expect(app.read('dist/index.js')).not.toMatch(/nobody calls this|not a number/);
  expect(app.read('dist/index.js').length).toBeLessThan(3000);
});

describe('importing what is not there is a build error', () => {
  const importing = (name: string) => ({
    'src/index.js': `import { ${name} } from './Lib.elm';\nconsole.log(${name});`,
  });

  test.each(
    sampled([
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
    ]),
  )('%s', async (name, message) => {
    expect(await buildErrors(project({ ...LIBRARY, ...importing(name) }), FOR_NODE)).toBe(message);
  });

  test('also when only the names of an import change, in watch mode', async () => {
    const app = project({ ...LIBRARY, ...importing('total') });
    const watcher = await watch(app, FOR_NODE);
    const { errors } = await buildAfter(watcher, () => app.write(importing('command')), failed);
    expect(errors[0].message).toContain('its type holds a Cmd');
    await buildAfter(watcher, () =>
      app.edit('src/Lib.elm', 'Cmd ()', 'Int').edit('src/Lib.elm', 'Cmd.none', '5'),
    );
    expect(runNode(app, 'dist/index.js')).toBe('{ run: 5 }');
  });
});

ofCore.test("a library builds where the project's folder is a source directory", async () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['.'] }),
    'Lib.elm': 'module Lib exposing (double)\ndouble : Int -> Int\ndouble n = 2 * n\n',
    'src/index.js': "import { double } from '../Lib.elm';\nconsole.log(double(21));",
  });
  await build(app, FOR_NODE);
  expect(runNode(app, 'dist/index.js')).toBe('42');
});
