import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { COMPILER } from '../../../../test/support/elm';
import {
  builtResult,
  compileRaw,
  FIRST_SAYING,
  rawResult,
  sayingMain,
} from '../../../../test/support/every-build';
import { parcelElm, runNode } from '../../../../test/support/node';
import { project } from '../../../../test/support/project';
import { HELPERS, unknownBodiesIn, USES, usingAll } from '../../../../test/support/replaced-functions';
import { writeScript } from '../../../../test/support/spy';

test('every body that has a replacement is known, with this compiler and these packages', () => {
  const app = usingAll([1]);
  compileRaw(app, 'raw.js', '--optimize', 'src/Main.elm');
  expect(unknownBodiesIn(app.read('raw.js'))).toEqual({});
});

test("they give Elm's results, on lists from none to a million items", async () => {
  const app = usingAll([0, 1, 2, 3, 150, 1_000_000]);
  const expected = rawResult(app);
  expect(expected).toHaveLength(6 * USES.length);
  expect(await builtResult(app)).toEqual(expected);
});

test('a large program for old browsers is ES5, and runs without Object.assign', async () => {
  const app = usingAll([0, 3]).manifest({ browserslist: 'ie 11' });
  // At this size it skips Parcel's transpiler. A record that is updated as the code loads has no code for its shape.
  const padding = `base = Wide 1 2 3\nchanged = { base | a = String.length "${'x'.repeat(150_000)}" }\nuses list =\n    [ String.fromInt (changed.a + changed.b),`;
  app.edit('src/Main.elm', 'uses list =\n    [', padding);
  const expected = rawResult(app);
  expect(await builtResult(app)).toEqual(expected);

  const scripts = app.list('dist').filter((file) => file.endsWith('.js'));
  const [, old] = /src=([^ >]+) nomodule/.exec(app.read('dist/index.html').replaceAll('"', ''));
  expect(scripts).toContain(old.slice(1));
  const code = readFileSync(app.path('dist', old), 'utf8');
  parse(code, { ecmaVersion: 5 });
  const script = `globalThis.window = {};
    const { assign } = Object;
    delete Object.assign;
    require('./dist${old}');
    Object.assign = assign;
    window.result.then((result) => console.log(JSON.stringify(result)));`;
  expect(JSON.parse(runNode(app, '-e', script))).toEqual(expected);
});

test('comparing functions crashes where Elm does', () => {
  const comparisons = [
    '( 1, negate ) == ( 2, abs )',
    '( negate, 1 ) == ( negate, n )',
    '( abs, 1 ) == ( negate, n )',
  ];
  const rest = `compareAt n = case n of\n${comparisons.map((each, index) => `    ${index < 2 ? index : '_'} -> ${each}\n`).join('')}`;
  const app = project({ 'src/Main.elm': sayingMain('[ if compareAt n then "yes" else "no" ]', rest) });
  const run = `(Elm) => Promise.all([0, 1, 2].map((flags) =>
    new Promise((resolve) => Elm.Main.init({ flags }).ports.say.subscribe(resolve)).catch(String)))`;
  const expected = [['no'], ['yes'], expect.stringContaining('hints/5.md')];
  expect(rawResult(app, run)).toEqual(expected);
  parcelElm(app, 'build', 'src/Main.elm', '--optimize', '--out', 'elm.mjs');
  const script = `import('./elm.mjs').then(({ Elm }) => (${run})(Elm)).then((all) => console.log(JSON.stringify(all)))`;
  expect(JSON.parse(runNode(app, '-e', script))).toEqual(expected);
});

test("JavaScript's undefined is sorted last, as in Elm", () => {
  const texts = '(List.map (Json.Encode.encode 0) (List.sortBy (always 0) n))';
  const app = project({ 'src/Main.elm': sayingMain(texts, '', ['Json.Encode']) });
  app.edit('src/Main.elm', 'Program Int', 'Program (List Json.Encode.Value)');
  const run = FIRST_SAYING.replace('5', '[1, undefined, 2]');
  const expected = rawResult(app, run);
  expect(expected).toEqual(['1', '2', 'undefined']);
  parcelElm(app, 'build', 'src/Main.elm', '--optimize', '--out', 'elm.mjs');
  const script = `import('./elm.mjs').then(({ Elm }) => (${run})(Elm)).then((all) => console.log(JSON.stringify(all)))`;
  expect(JSON.parse(runNode(app, '-e', script))).toEqual(expected);
});

describe('a release of a package that we do not know keeps its own code', () => {
  const count = 'globalThis.calls = (globalThis.calls || 0) + 1;';

  test.each([
    ['a replaced function', 'function _Utils_eq(x, y)\n{', 'show (List.length [ n ] == n + 1)'],
    ['a helper of one', 'function (fn, acc, ctr, ls) {', 'digest (List.map negate [ n ])'],
    [
      'the way to update',
      'function _Utils_update(oldRecord, updatedFields)\n{',
      'digest (List.map (\\wide -> ({ wide | a = n }).a) [ Wide 1 2 3 ])',
    ],
  ])('%s', (_, opening, text) => {
    const app = project({ 'src/Main.elm': sayingMain(`[ ${text} ]`, HELPERS) });
    writeScript(
      app,
      'node_modules/.bin/elm',
      `const fs = require('node:fs');
      const args = process.argv.slice(2);
      require('node:child_process').execFileSync(${JSON.stringify(COMPILER)}, args, { stdio: 'inherit' });
      const output = args.find((arg) => arg.endsWith('.js'))?.replace('--output=', '');
      if (output) fs.writeFileSync(output, fs.readFileSync(output, 'utf8').replace(${JSON.stringify(opening)}, '$& ${count}'));`,
    );
    expect(parcelElm(app, 'build', 'src/Main.elm', '--optimize', '--out', 'elm.mjs').stderr).toBe('');
    const script = `import('./elm.mjs').then(({ Elm }) => { Elm.Main.init({ flags: 5 }); console.log(globalThis.calls > 0); })`;
    expect(runNode(app, '-e', script)).toBe('true');
  });
});
