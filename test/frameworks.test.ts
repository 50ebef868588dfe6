// From a clean checkout of an Elm Land or elm-spa project, through `init`, to a page in the browser.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { open, openBuilt } from './support/browser';
import { COMPILER } from './support/elm';
import type { Files, Folder } from './support/folder';
import { countingPage, elmLandProject, elmSpaProject, linkFramework, staticPage } from './support/frameworks';
import { folderWith } from './support/init';
import { parcelElm } from './support/node';
import { build, describeDiagnostics, failed, serve } from './support/parcel';
import { ROOT } from './support/paths';

function initialized(name: 'elm-land' | 'elm-spa', files: Files): Folder {
  const app = folderWith(files).link('node_modules/parcel-config-elm', ROOT);
  linkFramework(app, name).install('node_modules/.bin/elm', COMPILER);
  expect(parcelElm(app, 'init', '--no-install')).toMatchObject({ status: 0, stderr: '' });
  return app.write({ 'package-lock.json': { lockfileVersion: 3 } });
}

async function buildLazilyFromClean(app: Folder): Promise<void> {
  app.remove('.elm-land', '.elm-spa', 'elm-stuff', '.parcel-cache', 'dist');
  app.options({ ...JSON.parse(app.read('package.json'))['parcel-elm'], lazy: ['./src/Pages/**/*.elm'] });
  await build(app);
}

async function startApi(): Promise<string> {
  const server = createServer((request, response) => response.end(`API for ${request.url}`)).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const SHARED = `port module Shared exposing (Flags, Model, Msg, decoder, init, subscriptions, update)

import Effect exposing (Effect)
import Json.Decode
import Route exposing (Route)
import Shared.Model
import Shared.Msg

port said : String -> Cmd msg

type alias Flags = String
type alias Model = Shared.Model.Model
type alias Msg = Shared.Msg.Msg

decoder : Json.Decode.Decoder Flags
decoder = Json.Decode.string

init : Result Json.Decode.Error Flags -> Route () -> ( Model, Effect Msg )
init flags _ = ( {}, Effect.sendCmd (said (Result.withDefault "no flags" flags)) )

update : Route () -> Msg -> Model -> ( Model, Effect Msg )
update _ _ model = ( model, Effect.none )

subscriptions : Route () -> Model -> Sub Msg
subscriptions _ _ = Sub.none
`;

const INTEROP = `export const flags = async ({ env }: { env: object }) => JSON.stringify(env);
export const onReady = ({ app }) => app.ports.said.subscribe((text: string) => (globalThis.said = text));
`;

const COLOUR = 'getComputedStyle(document.body).color';

test('an Elm Land project serves, follows its pages without losing state, and ships', async () => {
  const app = initialized('elm-land', {
    ...elmLandProject({
      env: ['FROM_FILE', 'FROM_SHELL', 'UNSET'],
      html: { link: [{ rel: 'stylesheet', href: '/a%20b.css?v=2' }], script: [{ src: '/library.js' }] },
      proxy: { '/api': await startApi() },
    }),
    '.env': 'FROM_FILE=file\nSECRET=not-for-browsers\n',
    'src/Shared.elm': SHARED,
    'src/interop.ts': INTEROP,
    'static/a b.css': 'body { color: rgb(1, 2, 3); background: url(/absent.png) }',
    'static/library.js': 'var library = typeof require;',
    'static/.well-known/id.txt': 'known',
  });
  app.env.FROM_SHELL = 'shell';
  const expected = ['{"FROM_FILE":"file","FROM_SHELL":"shell"}', 'rgb(1, 2, 3)', 'undefined'];
  const parcel = await serve(app);
  const textAt = async (path: string) => (await fetch(parcel.url + path)).text();
  const tab = await open(parcel.url);
  await tab.has(`[said, ${COLOUR}, library]`, expected);
  expect(await textAt('/api/user')).toBe('API for /api/user');
  await tab.page.click('button');
  await tab.shows('Home_ counts 1');

  // The link compiles only once the routes are generated anew.
  const link = {
    imports: 'import Route.Path',
    extra: 'Html.a [ Route.Path.href Route.Path.Deep_News ] [ Html.text "News" ]',
  };
  app.write({
    'src/Pages/Deep/News.elm': staticPage('Deep.News', 'No news'),
    'src/Pages/Home_.elm': countingPage('Home_', link),
  });
  await tab.shows('Home_ counts 1News');
  await (await open(`${parcel.url}/deep/news`)).shows('No news');

  const { errors } = await parcel.after(
    () => app.edit('src/Pages/Deep/News.elm', 'page : View msg', ''),
    failed,
  );
  expect(describeDiagnostics(app, errors)).toContain('"elm-land generate" failed');
  expect(describeDiagnostics(app, errors)).toContain('MISSING TYPE ANNOTATION');
  app
    .write({ 'src/Pages/Deep/News.elm': countingPage('Deep.News') })
    .edit('src/Pages/Home_.elm', ' counts ', ' has ');
  await tab.shows('Home_ has 1News');
  await expect.poll(() => parcel.latest.errors).toEqual([]);
  await tab.page.click('a');
  await tab.shows('Deep.News counts 0');
  expect(tab.loads).toBe(1);

  app.write({ 'static/new.txt': 'added' }).edit('static/.well-known/id.txt', 'known', 'newer');
  await expect
    .poll(() => Promise.all(['/new.txt', '/.well-known/id.txt'].map(textAt)))
    .toEqual(['added', 'newer']);
  await parcel.stop();

  await buildLazilyFromClean(app);
  const built = await openBuilt(app);
  await built.has(`[said, ${COLOUR}, library]`, expected);
  await built.page.click('a');
  await built.shows('Deep.News counts 0');
  expect(app.read('dist/.well-known/id.txt')).toBe('newer');
  expect(app.list('dist').filter((file) => app.read(`dist/${file}`).includes('not-for-browsers'))).toEqual(
    [],
  );
});

/** It takes only the routes from elm-spa, since the offline packages lack the Elm package that the rest needs. */
const SPA_MAIN = `module Main exposing (main)

import Browser
import Gen.Route
import Html
import Html.Events
import Pages.Home_

main : Program String ( String, Int ) ()
main =
    Browser.application
        { init = \\flags url _ -> ( ( flags ++ " at " ++ Gen.Route.toHref (Gen.Route.fromUrl url), 0 ), Cmd.none )
        , update = \\_ model -> ( Tuple.mapSecond ((+) 1) model, Cmd.none )
        , view = \\( label, count ) -> { title = "", body = Html.button [ Html.Events.onClick () ] [ Html.text (label ++ " counts " ++ String.fromInt count) ] :: Pages.Home_.view.body }
        , subscriptions = \\_ -> Sub.none
        , onUrlRequest = always ()
        , onUrlChange = always ()
        }
`;

test("an elm-spa project's scripts keep their order and their global variables", async () => {
  const app = initialized('elm-spa', {
    ...elmSpaProject(),
    'src/Main.elm': SPA_MAIN,
    'public/index.html': `<!DOCTYPE html><link rel="stylesheet" href="style.css"><body>
<script src="/dist/elm.js"></script>
<script> var greeting = 'Hello'; </script>
<script src="/main.js"></script>
<script> var last = typeof app; </script></body>`,
    'public/main.js': 'var app = Elm.Main.init({ flags: greeting });',
    'public/style.css': 'body { color: rgb(1, 2, 3) }',
    'public/dist/elm.js': 'an old build',
  });
  const parcel = await serve(app);
  const tab = await open(parcel.url);
  await tab.page.click('button');
  await tab.shows('Hello at / counts 1');
  app.write({ 'src/Pages/About.elm': staticPage('About') });
  app.edit('src/Main.elm', '" counts "', '" and " ++ Gen.Route.toHref Gen.Route.About ++ " count "');
  await tab.shows('Hello at / and /about count 1');
  expect(tab.loads).toBe(1);
  await parcel.stop();

  await buildLazilyFromClean(app);
  const built = await openBuilt(app);
  await built.shows('Hello at / and /about count 0Home_');
  await built.has(`[last, ${COLOUR}]`, ['object', 'rgb(1, 2, 3)']);
  expect(app.exists('dist/dist/elm.js')).toBe(false);
});
