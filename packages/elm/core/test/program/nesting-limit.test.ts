import { expect, test } from 'vitest';
import { open } from '../../../../../test/support/browser';
import { nodeEntry, page, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun } from '../../../../../test/support/node-target';
import { serve } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';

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
