import { describe, expect, test } from 'vitest';
import { workerMain } from '../../../../../test/support/elm-sources';
import { compileRaw } from '../../../../../test/support/every-build';
import { parcelElm } from '../../../../../test/support/node';
import { project } from '../../../../../test/support/project';
import {
  compile,
  compileAndRun,
  compileErrors,
  runCompiled,
} from '../../../../../test/support/without-parcel';

test.each([
  [
    'fewer',
    'List.map (\\rest -> rest 2 3 4 5 6 7 8 9) [ digits 1 ] ++ List.map (\\rest -> rest 4 5 6 7 8 9) [ digits 1 2 3 ]',
  ],
  ['more', '[ after 1 2 3 4 5 6 7 8 9, identity after 1 2 3 4 5 6 7 8 9 ]'],
])('a call with %s arguments than it takes can need a wrapper that the app does not', async (_, numbers) => {
  const functions = `
digits a b c d e f g h i = List.foldl (\\digit total -> total * 10 + digit) 0 [ a, b, c, d, e, f, g, h, i ]
after a = if a > 0 then \\b c d e f g h i -> digits a b c d e f g h i else \\_ _ _ _ _ _ _ _ -> 0
`;
  const main = workerMain('Main', `String.join " " (List.map String.fromInt (${numbers}))`);
  const app = project({ 'src/Main.elm': main + functions });
  expect(await compileAndRun(app)).toEqual(['123456789 123456789']);
});

test('a pipeline too deep for the parser still compiles', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', `String.fromInt (0${' |> step'.repeat(700)})`) + 'step n = n + 1\n',
  });
  expect((await compile(app)).warnings).toEqual([]);
  expect(runCompiled(app)).toEqual(['700']);
});

test('"optimizeJs": false leaves the output as the compiler wrote it', () => {
  const app = project({ 'src/Main.elm': workerMain('Main') });
  compileRaw(app, 'raw.js', '--optimize', 'src/Main.elm');
  const untouchedShare = () => {
    parcelElm(app, 'build', 'src/Main.elm', '--optimize', '--out', 'elm.mjs');
    const ours = new Set(app.read('elm.mjs').split('\n'));
    const raw = app
      .read('raw.js')
      .split('\n')
      .filter((line) => /^var |A\d\(/.test(line) && !line.includes('//'));
    return raw.filter((line) => ours.has(line)).length / raw.length;
  };
  expect(untouchedShare()).toBeLessThan(0.2);
  app.options({ optimizeJs: false });
  expect(untouchedShare()).toBeGreaterThan(0.98);
});

describe('postprocess', () => {
  const withPostprocess = (code: string) =>
    project({
      'src/Main.elm': workerMain('Main', '"before"'),
      'post.js': code,
    }).options({ postprocess: './post.js' });

  test('may reformat the output and add statements to it', async () => {
    const app = withPostprocess(`module.exports = (code) =>
      "console.log('added');" + code.replace("{\\n'use strict';", '{ "use strict"; var extra = console.log("inside")\\n').replaceAll('\\nvar $', ' var $');`);
    expect(await compileAndRun(app)).toEqual(['added', 'before', 'inside']);
  });

  test.each([
    [
      'module.exports = () => {};',
      './post.js must return the code as a string, but returned undefined.\nat package.json:5:20',
    ],
    ['module.exports = () => {\n  throw new Error("no");\n};', './post.js failed: no\nat post.js:2:9'],
    [
      'module.exports = 1;',
      './post.js failed: its default export (or module.exports) is not a function\nat package.json:5:20',
    ],
    [
      'module.exports = () => new Promise(() => {});',
      './post.js failed: it exited with code 0 before it returned\nat package.json:5:20',
    ],
  ])('%j is an error', async (code, message) => {
    expect(await compileErrors(withPostprocess(code))).toBe(message);
  });
});
