import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { page } from '../../../../../test/support/elm-sources';
import { compileRaw, FIRST_SAYING, rawResult, sayingMain } from '../../../../../test/support/every-build';
import type { Folder } from '../../../../../test/support/folder';
import { buildAndRun } from '../../../../../test/support/node-target';
import { build, type BuildOptions, useNoWorkers } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Random } from '../../../../../test/support/random';
import { literalsModule } from '../../../../../test/support/random-literals';

useNoWorkers();

/** Set it to try other expressions. */
const FIRST_SEED = Number(process.env.PARCEL_ELM_TEST_SEED ?? 0);

const PRINT = '(texts) => console.log(JSON.stringify(texts))';
const MAIN_ENTRY = `import { Elm } from './Main.elm';\n(${FIRST_SAYING})(Elm).then(${PRINT});`;
const LIBRARY_ENTRY = `import { texts } from './Cases.elm';\n(${PRINT})(texts(5));`;

function casesApp(seed: number, count: number) {
  const { source, expressions } = literalsModule(new Random(FIRST_SEED + seed), 'Cases', count);
  const app = project({
    'src/Cases.elm': source,
    'src/Main.elm': sayingMain('(Cases.texts n)', '', ['Cases']),
  });
  return { app, expressions };
}

async function builtTexts(app: Folder, entry = MAIN_ENTRY, options?: BuildOptions): Promise<string[]> {
  const [line] = await buildAndRun(app.write({ 'src/index.js': entry }), options);
  return JSON.parse(line);
}

/** Lists only what differs, each with its expression. */
function expectSame(expressions: string[], actual: unknown, expected: unknown): void {
  expect(expected).toHaveLength(expressions.length);
  const all = expressions.map((code, index) => ({ code, ours: actual[index], elm: expected[index] }));
  expect(all.filter(({ ours, elm }) => ours !== elm)).toEqual([]);
}

interface Form {
  name: string;
  count?: number;
  options?: object;
  entry?: string;
  parcel?: BuildOptions;
}

const FORMS: Form[] = [
  { name: 'a module' },
  { name: 'a module so large that it skips the transformer', count: 1500 },
  { name: 'chunks', options: { bundles: { all: ['src/Main.elm'] } } },
  { name: 'a library', entry: LIBRARY_ENTRY },
  { name: 'a build without our passes', options: { optimizeJs: false } },
  { name: 'a build without the minifier', parcel: { target: { shouldOptimize: false } } },
  { name: 'a development build', parcel: { mode: 'development' } },
];

test.each(FORMS)('expressions of literals have Elm’s values in $name', async (form) => {
  const { app, expressions } = casesApp(FORMS.indexOf(form), form.count ?? 300);
  const actual = await builtTexts(app.options(form.options ?? {}), form.entry, form.parcel);
  expectSame(expressions, actual, rawResult(app));
});

test('expressions of literals have Elm’s values in a lazy module', async () => {
  const { app, expressions } = casesApp(FORMS.length, 300);
  app.options({ lazy: ['./src/Cases.elm'] }).write({
    'src/index.html': page(),
    'src/index.js': `import { Elm } from './Main.elm';\nwindow.Elm = Elm;`,
  });
  await build(app);
  // Engines differ in the last digit of a power, so both run in the same one.
  compileRaw(app, 'dist/raw.js', '--optimize', 'src/Main.elm');
  app.write({ 'dist/raw.html': page('./raw.js').replace('type="module" ', '') });
  const [ours, raw] = [await openBuilt(app), await openBuilt(app, '/raw.html')];
  const run = `(${FIRST_SAYING})(Elm)`;
  expectSame(expressions, await ours.page.evaluate(run), await raw.page.evaluate(run));
  expect(ours.requests.filter((path) => path.endsWith('.js')).length).toBeGreaterThan(1);
});

/** The minifier inlines a function that is called just once, which none is among many random expressions. */
const ONLY_CALLS = String.raw`
  String.toLower "ΟΔΟΣ"
  String.toUpper "ɷ"
  String.fromChar (Char.toUpper 'ɼ')
  String.fromChar (Char.toLower '\u{A7DD}')
  if String.toFloat "inf" == Nothing then "none" else "some"
  String.fromFloat (2 ^ -0.5)
  String.fromFloat (sin 2.5)
  String.fromFloat (cos 0.1)
  if isBefore "𐐀" then "before" else "after"
  String.fromInt (Bitwise.complement (65536 * 65537))
  String.fromFloat (toFloat n / 7 * 0.1 * 3)
  "C:\\" ++ "uDEAD"
  "é \\uD800 \\u{DC00}"`
  .trim()
  .split(/\n */);

test.each([{}, { optimizeJs: false }])(
  'functions that are called once give Elm’s values, with %j',
  async (options) => {
    const main = sayingMain(`[ ${ONLY_CALLS.join(', ')} ]`, 'isBefore text = text < "ｚ"', ['Bitwise']);
    const app = project({ 'src/Main.elm': main }).options(options);
    expectSame(ONLY_CALLS, await builtTexts(app), rawResult(app));
  },
);
