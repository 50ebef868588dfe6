import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { deepModule } from '../../../../../test/support/deep-program';
import { page, staticMain } from '../../../../../test/support/elm-sources';
import { builtResult, rawResult, sayingMain, servedResult } from '../../../../../test/support/every-build';
import { IMAGE_WIDTHS, svg } from '../../../../../test/support/images';
import { build, buildErrors } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';

const repeat = (count: number, item: (index: number) => string, separator = '\n    ') =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

const branches = (count: number, value = (index: number) => `"v${index}"`) =>
  `${repeat(count, (i) => `if k == ${i} then ${value(i)} else`)} "none"`;

test("generated programs with awkward names and shapes give the compiler's own result", async () => {
  const modules = seeds(24).map((seed) => `Deep${seed}`);
  const app = project({
    'src/Main.elm': sayingMain(`[ ${modules.map((name) => `${name}.result n`)} ]`, '', modules),
  });
  modules.forEach((name, seed) =>
    app.write({ [`src/${name}.elm`]: deepModule(new Random(seed), name, 30 + 10 * seed) }),
  );
  const expected = rawResult(app) as string[];
  expect(new Set(expected).size).toBeGreaterThan(20);
  expect(await builtResult(app)).toEqual(expected);
  expect(await servedResult(app)).toEqual(expected);
  // Without our passes, all of it goes through Parcel's own JavaScript pipeline.
  expect(await builtResult(app.options({ optimizeJs: false }))).toEqual(expected);
});

/** For each way of nesting: the body of `f k`, any other declarations, and what `f 5` gives. */
const SHAPES: Record<string, (n: number) => { body: string; rest?: string; gives: unknown }> = {
  branches: (n) => ({ body: `pick (${n} - k)`, rest: `pick k = ${branches(n)}`, gives: `v${n - 5}` }),
  tailCalls: (n) => ({
    body: `count (${n} - k)`,
    rest: `count k = ${branches(n, (i) => (i < n - 1 ? `count ${i + 1}` : '"last"'))}`,
    gives: 'last',
  }),
  pipeline: (n) => ({ body: `k ${repeat(n, () => '|> add 1')} |> String.fromInt`, gives: n + 5 }),
  sum: (n) => ({ body: `String.fromInt (${repeat(n, () => 'k +')} 0)`, gives: 5 * n }),
  conditions: (n) => ({
    body: `if ${repeat(n, (i) => `k /= ${i + 6} &&`)} True then "y" else "n"`,
    gives: 'y',
  }),
  appends: (n) => ({ body: `${repeat(n, () => '"a" ++')} String.fromInt k`, gives: `${'a'.repeat(n)}5` }),
  conses: (n) => ({ body: `String.fromInt (List.sum (${repeat(n, () => 'k ::')} []))`, gives: 5 * n }),
  compositions: (n) => ({ body: `(${repeat(n, () => 'add 1 >>')} String.fromInt) k`, gives: n + 5 }),
  lambdas: (n) => ({
    body: `${repeat(n, (i) => `with (k + ${i}) <| \\v${i} ->`)} String.fromInt (v0 + v${n - 1})`,
    gives: n + 9,
  }),
  constructor: (n) => ({
    body: `String.fromInt (Wide ${repeat(n, (i) => `(k + ${i})`)}).f${n - 1}`,
    rest: `type alias Wide = { ${repeat(n, (i) => `f${i} : Int`, '\n    , ')} }`,
    gives: n + 4,
  }),
  records: (n) => ({
    body: `String.fromInt ${repeat(n, () => '{ a =')} k ${'}'.repeat(n)}${'.a'.repeat(n)}`,
    gives: 5,
  }),
  callsOfOneArgument: (n) => ({
    body: `String.fromInt (g${2 * n} k)`,
    rest: `g0 x = x\n${repeat(2 * n, (i) => `g${i + 1} x = modBy 9999 (g${i} (x + 1))`, '\n')}`,
    gives: 2 * n + 5,
  }),
  callsOfTwoArguments: (n) => ({
    body: `String.fromInt (g${2 * n} k 1)`,
    rest: `g0 x _ = x\n${repeat(2 * n, (i) => `g${i + 1} x y = modBy 9999 (g${i} (x + y) y)`, '\n')}`,
    gives: 2 * n + 5,
  }),
  callsOfLocalFunctions: (n) => ({
    body: `\n  let\n    g0 x = x\n    ${repeat(2 * n, (i) => `g${i + 1} x = modBy 9999 (g${i} (x + 1))`)}\n  in String.fromInt (g${2 * n} k)`,
    gives: 2 * n + 5,
  }),
  sharedBranches: (n) => ({
    body: `pick ( k, k )`,
    rest: `pick pair =\n  case pair of\n    ${repeat(n / 4, (i) => (i < n / 8 ? `( ${i + 6}, 0 ) -> "a"` : `( _, ${i - n / 8} ) -> "b${i - n / 8}"`))}\n    _ -> "none"`,
    gives: 'b5',
  }),
  listPattern: (n) => ({
    body: `pick (List.range k (${n / 10} + 4))`,
    rest: `pick list =\n  case list of\n    [ ${repeat(n / 10, (i) => `v${i}`, ', ')} ] -> String.fromInt v${n / 10 - 1}\n    _ -> "none"`,
    gives: n / 10 + 4,
  }),
};

function shapesProject(names: string[], size: number) {
  const modules = names.map((name) => `Shape_${name}`);
  const app = project({
    'src/Main.elm': sayingMain(`[ ${modules.map((name) => `${name}.f n`)} ]`, '', modules),
  });
  const expected = names.map((name, index) => {
    const { body, rest = '', gives } = SHAPES[name](size);
    const source = `module ${modules[index]} exposing (f)\nadd a b = a + b\nwith a g = g a\n${rest}\nf k = ${body}\n`;
    app.write({ [`src/${modules[index]}.elm`]: source });
    return String(gives);
  });
  return { app, expected };
}

test('each way of nesting works 1,200 levels deep', async () => {
  const { app, expected } = shapesProject(Object.keys(SHAPES), 1200);
  expect(await builtResult(app)).toEqual(expected);
  expect(await servedResult(app)).toEqual(expected);
  expect(await builtResult(app.options({ optimizeJs: false }))).toEqual(expected);
});

test('branches work up to the limit', async () => {
  const { app, expected } = shapesProject(['branches'], 9990);
  expect(await builtResult(app)).toEqual(expected);
  expect(await servedResult(app)).toEqual(expected);
});

test('beyond the limit the build fails, and names the definition', async () => {
  const app = project({
    'src/Main.elm': `${staticMain('Main', 'pick 1')}\npick k = ${branches(10_100)}\n`,
    'src/index.js': "import './Main.elm';",
    'src/index.html': page(),
  });
  expect(await buildErrors(app)).toBe(
    'Main.pick is nested 10,101 levels deep, and the limit is 10,000.\nat src/Main.elm:9:1\nhint: Split it into several top-level definitions. A "case" or a list can be of any length.',
  );
});

test('the limit names the right definition, also among tail calls, in a cycle and in main', async () => {
  const tailCalls = branches(10_100, (i) => `loop ${i + 1}`);
  const sum = `(${repeat(10_100, () => 'one +')} 0)`;
  const app = project({
    'src/Main.elm': `module Main exposing (main)
import Html
type Lazy = Lazy Int (() -> Lazy)
main = Html.text (loop (${sum} + (\\(Lazy n _) -> n) cycle))
one = String.length "a"
cycle = Lazy ${sum} (\\_ -> cycle)
loop k = ${tailCalls}
`,
    'src/index.js': "import './Main.elm';",
    'src/index.html': page(),
  });
  const named = (await buildErrors(app)).match(/\S+(?= is nested)/g);
  expect(named?.sort()).toEqual(['Main.cycle', 'Main.loop', 'Main.main']);
});

test('flags and ports with 600 fields work, and get their types', async () => {
  const app = project({
    'src/Main.elm': `port module Main exposing (main)
type alias Wide = { ${repeat(600, (i) => `f${i} : Int`, '\n    , ')} }
port incoming : (Wide -> msg) -> Sub msg
port say : Int -> Cmd msg
main : Program Wide Wide Wide
main = Platform.worker { init = \\flags -> ( flags, Cmd.none ), update = \\got flags -> ( flags, say (flags.f599 + got.f1) ), subscriptions = \\_ -> incoming identity }
`,
  }).options({ types: true });
  const run = `(Elm) => new Promise((resolve) => {
    const wide = Object.fromEntries(Array.from({ length: 600 }, (_, i) => ['f' + i, i]));
    const { ports } = Elm.Main.init({ flags: wide });
    ports.say.subscribe(resolve);
    ports.incoming.send(wide);
  })`;
  expect(await builtResult(app, run)).toBe(600);
  expect(await servedResult(app, run)).toBe(600);
  expect(app.read('src/Main.elm.d.ts').match(/f\d+: number/g)).toHaveLength(1200);
});

test('a deep main can name a file', async () => {
  const source = `Html.img [ Html.Attributes.src (let k = 1999 in ${branches(2000, (i) => (i === 1999 ? '"url:./dot.svg"' : '""'))}) ] []`;
  const app = project({
    'src/Main.elm': `module Main exposing (main)\nimport Html\nimport Html.Attributes\nmain = ${source}\n`,
    'src/dot.svg': svg(7),
    'src/index.js':
      "import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });",
    'src/index.html': page(),
  });
  await build(app);
  await (await openBuilt(app)).has(IMAGE_WIDTHS, [7]);
});

describe('after a postprocessor', () => {
  const postprocessed = (replace: string) => {
    const { app, expected } = shapesProject(['branches'], 1000);
    app.write({ 'post.js': `module.exports = (code) => code.replace(${replace});` });
    return { app: app.options({ postprocess: './post.js' }), expected };
  };

  test('deep code is flattened, whatever its layout', async () => {
    const { app, expected } = postprocessed(String.raw`/\(k === (\d+)\)/g, 'k===$1'`);
    expect(await builtResult(app)).toEqual(expected);
  });

  test('deep code that cannot be moved is refused by name', async () => {
    const { app } = postprocessed(`"'v999'", 'arguments[0]'`);
    app.write({ 'src/index.js': "import './Main.elm';", 'src/index.html': page() });
    expect(await buildErrors(app)).toContain(
      'Shape_branches.pick nests too deeply for Parcel, and ./post.js left it in a form that parcel-elm cannot flatten.\nat src/Shape_branches.elm:4:1',
    );
  });
});
