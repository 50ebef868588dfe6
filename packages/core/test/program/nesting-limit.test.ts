import { expect, test } from 'vitest';
import { open } from '../../../../test/support/browser';
import { loadCore, readHot } from '../../../../test/support/core';
import { nodeEntry, page, workerMain } from '../../../../test/support/elm-sources';
import { buildAndRun } from '../../../../test/support/node-target';
import { serve } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';

const many = (count: number, item: (index: number) => string, separator: string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

test('the debugger runs with a Msg that reaches very many types', async () => {
  // Each dot in a type's name once counted as a level.
  const module = many(30, () => 'A', '.');
  const app = project({
    [`src/${module.replaceAll('.', '/')}.elm`]: `module ${module} exposing (..)
type Msg = ${many(400, (i) => `Got${i} Kind${i}`, ' | ')}
${many(400, (i) => `type Kind${i} = Kind${i}`, '\n')}
`,
    'src/Main.elm': `module Main exposing (main)
import ${module} exposing (Msg)
import Browser
import Html
main : Program () Int Msg
main = Browser.sandbox { init = 0, update = \\_ n -> n, view = \\_ -> Html.text "started" }
`,
    'src/index.js':
      "import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });",
    'src/index.html': page(),
  });
  const tab = await open((await serve(app)).url);
  await tab.shows('started');
});

test('wide code, and text that looks like deep code, are not too deep', async () => {
  const brackets = '(.['.repeat(6000);
  const app = project({
    'src/Main.elm': `module Main exposing (main)
import Html
main = Html.text (Debug.toString ( texts, decimals, pick 1 ))
texts = ( [ '"', '\\'', '\`', '\\\\' ], [ "${brackets}", "'${brackets}", """"'\\\\
${brackets}""", "/*", "//" ] )
decimals = [ ${many(11_000, (i) => `${i}.5`, '\n  , ')} ]
pick n = case n of
${many(300, (i) => `  ${i} -> { a = ( ${i} / 2, [] ) }`, '\n')}
  _ -> { a = ( 0, [ 1 ] ) }
`,
  });
  expect((await readHot(app, 'debug')).problems).toBeUndefined();
});

// With 100, the functions that take the last arguments lie deep enough to be moved.
test.each([10, 100])('deep code may be a loop over %i arguments', async (count) => {
  const names = many(count, (i) => `a${i}`, ' ');
  const branches = many(300, (i) => `  if k == ${i} then ${i} + a0 + a9 else`, '\n');
  const again = `pick (a0 + 1) ${many(count - 1, (i) => `a${i + 1}`, ' ')} (k - 1)`;
  const main = workerMain('Main', `String.fromInt (pick ${many(count, String, ' ')} 305)`);
  const source = `${main}\npick ${names} k =\n${branches} ${again}\n`;
  const app = project({ 'src/Main.elm': source, ...nodeEntry('./Main.elm') });
  expect(await buildAndRun(app)).toEqual([String(299 + 6 + 9)]);
});

test('deep code may have several loops of one name', async () => {
  const loop = (step: number) => `(let go n = if n > 20 then n else go (n + ${step}) in go 0)`;
  const branches = many(
    300,
    (i) => `  if k == ${i} then ${i % 100 === 0 ? loop(i / 100 + 4) : i} else`,
    '\n',
  );
  const main = workerMain('Main', 'String.join " " (List.map (String.fromInt << pick) [ 0, 100, 200, 7 ])');
  const app = project({ 'src/Main.elm': `${main}\npick k =\n${branches} 0\n`, ...nodeEntry('./Main.elm') });
  expect(await buildAndRun(app)).toEqual(['24 25 24 7']);
});

test.each([
  ['siblings without spaces', `{${many(99, (i) => `'M${i}':{'a':f(1)}`, ',')}}`, 3],
  ['names in double quotes', `f({"${'a.'.repeat(99)}":["\\"(("]})`, 3],
  ['comments', "f(/* ((())) */ 1); // (((()))) it's\ng(h('((('))", 2],
  ['a template', 'f(`((()))\n((()))`)', 1],
  ['a quote in a regular expression', "var r = /'/;\nf(g('((((('))", 2],
])('the estimate of depth is not misled by %s', (_, code, depth) => {
  expect(loadCore('program/depth').estimateDepth(code)).toBe(depth);
});
