import { describe, expect, test } from 'vitest';
import { open, openBuilt, type Tab } from '../support/browser';
import { IS_OFFLINE } from '../support/elm';
import { page } from '../support/elm-sources';
import type { Folder } from '../support/folder';
import { project } from '../support/project';
import { build, serve, shareProcesses } from './bundler';
import { framesOf, type Frame } from './stack-frames';

shareProcesses();

const DEEP = `module Deep.Inside exposing (explode)

{-| A comment, with
explode = "a decoy"
-}
explode : Int -> Int -> Int
explode a b =
    if a > b then
        explode (a - 1) b + explode (a - 2) b

    else
        FAILURE
`;

function crashing(failure: string): Folder {
  return project({
    'src/Deep/Inside.elm': DEEP.replace('FAILURE', failure),
    'src/Main.elm': `module Main exposing (main)
import Deep.Inside
main : Program Int (List Int) ()
main = Platform.worker { init = start, update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
start n =
    ( List.foldl (\\x rest -> Deep.Inside.explode x n :: rest) [] [ n + 1, n + 2 ], Cmd.none )
`,
    'src/Other.elm': 'module Other exposing (main)\nimport Html\nmain = Html.text ""\n',
    'src/index.js': `import { Elm } from './Main.elm';
      Error.stackTraceLimit = 50;
      try { Elm.Main.init({ flags: 0 }); } catch (error) { window.stack = error.stack; }`,
    'src/index.html': page(),
  });
}

const frames = async (tab: Tab) => framesOf(await tab.page.evaluate<string>('stack'));

function expectElmFrames(found: Frame[], app: Folder): void {
  expect(found.map(({ at }) => at)).toEqual(
    expect.arrayContaining(['src/Deep/Inside.elm:7 explode', 'src/Main.elm:5 start']),
  );
  expect(found.find(({ name }) => name === 'explode').content).toBe(app.read('src/Deep/Inside.elm'));
  expect(found[0].file).toMatch(/^node_modules\/\.elm\/kernel\.\w+\.js$/);
  expect(found[0].content.split('\n')[found[0].line - 1]).toContain('throw new Error');
}

async function servedCrash() {
  const app = crashing('Debug.todo "not yet"');
  return { app, found: await frames(await open((await serve(app)).url)) };
}

async function builtCrash(options: object) {
  const app = crashing('modBy b a').options(options);
  await build(app);
  return { app, found: await frames(await openBuilt(app)) };
}

describe.each([
  ['a Debug.todo under the server', servedCrash],
  ['a crash in a whole, minified build', () => builtCrash({})],
  ['a crash in a split, minified build', () => builtCrash({ bundles: { all: ['./src/*.elm'] } })],
])('%s', (_, crash) => {
  test('names its Elm file and function', async () => {
    const { app, found } = await crash();
    expectElmFrames(found, app);
  });

  test("names a package's file", async ({ skip }) => {
    skip(IS_OFFLINE, 'The offline packages have no sources.');
    const { found } = await crash();
    expect(found.map(({ file }) => file)).toContain('node_modules/.elm/packages/elm/core/1.0.5/src/List.elm');
  });
});

test('without source maps there are none', async () => {
  const app = crashing('0');
  await build(app, { hasSourceMaps: false });
  expect(app.list('dist').filter((file) => file.endsWith('.map'))).toEqual([]);
});
