import { describe, expect, test } from 'vitest';
import { counter, LABEL, START_MAIN } from '../../support/counter-app';
import { page, staticMain } from '../../support/elm-sources';
import { swap } from '../../support/hot-edits';
import { buildAfter, driver, failed, needs, shareProcesses } from '../bundler';
import { ofCore, sampled } from '../depth';
import { serveHot } from './serve-hot';

shareProcesses();

describe.each(sampled([false, true]))('with debug: %s', (debug) => {
  test.each(sampled(['sandbox', 'element', 'document', 'application'] as const))(
    'edits to a %s keep its model',
    async (kind) => {
      const { app, tab } = await serveHot({ 'src/Main.elm': counter(kind) }, { debug });
      await tab.page.click('.Main');
      await tab.shows('one 1.');
      await swap(app, tab, 'two', ['model.count + 1', 'model.count + 10'], ['Add 100', 'Add 1000']);
      await tab.shows('two 1.');
      await tab.page.click('.Main');
      await tab.shows('two 11.');
      if (kind === 'sandbox') return;

      await tab.page.keyboard.press('a');
      await tab.page.evaluate('app.ports.toMain.send(100)');
      await tab.shows('two 1111.');
      expect(await tab.page.evaluate('sent')).toEqual(['init', 'clicked', 'clicked']);
      if (kind !== 'element') expect(await tab.page.title()).toBe('two');
    },
  );
});

ofCore.test('static Html updates in place', async () => {
  const main = staticMain('Main').replace(
    'Html.text ("Main")',
    'Html.div [] [ Html.input [] [], Html.text Label.text ]',
  );
  const { app, tab } = await serveHot({
    'src/Main.elm': main.replace('import Html', 'import Html\nimport Label'),
  });
  await tab.page.fill('input', 'typed');
  await swap(app, tab, 'two');
  expect(await tab.page.inputValue('input')).toBe('typed');
  await swap(app, tab, 'three', ['Html.div', 'Html.p']);
  await swap(app, tab, 'four');
  await tab.shows('four', 'p');
});

describe('Platform.worker', () => {
  const worker = `port module Main exposing (main)
import Label
port ask : (() -> msg) -> Sub msg
port answer : String -> Cmd msg
main : Program () Int ()
main = Platform.worker
    { init = \\_ -> ( 0, Cmd.none )
    , update = \\_ n -> ( n + 1, answer (Label.text ++ " " ++ String.fromInt (n + 1)) )
    , subscriptions = \\_ -> ask identity
    }
`;
  const connect = `import { Elm } from './Main.elm';\nconst { ports } = Elm.Main.init();\n`;
  const inPage = {
    'src/index.js': `${connect}window.ask = () => new Promise((resolve) => { ports.answer.subscribe(resolve); ports.ask.send(null); });`,
  };
  const inWorker = {
    'src/worker.js': `${connect}ports.answer.subscribe((text) => postMessage(text));\nonmessage = () => ports.ask.send(null);`,
    'src/index.js': `const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      window.ask = () => new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); worker.postMessage(0); });`,
  };

  test.each([
    ['a page', inPage],
    ['a web worker', inWorker],
  ])('updates in %s, and leaves the DOM alone', async (_, files) => {
    if (files === inWorker) needs('web workers');
    const { app, tab } = await serveHot({ 'src/Main.elm': worker, ...files }, { debug: true });
    const html = await tab.page.content();
    let asked = 0;
    const ask = () => (asked++, tab.page.evaluate<string>('ask()'));
    expect(await ask()).toBe('one 1');
    app.edit('src/Label.elm', 'one', 'two');
    await expect.poll(ask).toMatch(/^two/);
    expect(await ask()).toBe(`two ${asked}`);
    expect(await tab.page.content()).toBe(html);
    expect(tab.loads).toBe(1);

    app.edit('src/Main.elm', '( 0, Cmd', '( 50, Cmd');
    await expect.poll(() => tab.loads).toBe(2);
    await tab.has('ask()', 'two 51');
    expect(tab.console).toContain(
      '[parcel-elm] The page reloads: Main cannot keep its state, because the result of its init changed.',
    );
  });
});

ofCore.test('focus, scroll and typed text survive, and lazy and mapped views use the new code', async () => {
  const main = `module Main exposing (main)
import Browser
import Html exposing (..)
import Html.Attributes exposing (..)
import Html.Events exposing (onClick)
import Html.Lazy
import Label
label : Int -> Html msg
label n = text (Label.text ++ " " ++ String.fromInt n)
view n = div []
    [ input [] []
    , div [ id "scroller", style "height" "20px", style "overflow" "auto" ] [ div [ style "height" "500px" ] [] ]
    , Html.Lazy.lazy label n
    , Html.map (\\step -> step * 2) (button [ onClick 1 ] [ text "go" ])
    ]
main = Browser.sandbox { init = 0, update = (+), view = view }
`;
  const { app, tab } = await serveHot({ 'src/Main.elm': main });
  await tab.page.click('button');
  await tab.page.fill('input', 'typed');
  await tab.page.evaluate('scroller.scrollTop = 123');
  await swap(app, tab, 'two', ['step * 2', 'step * 50']);
  expect(await tab.page.evaluate('[document.activeElement.value, scroller.scrollTop]')).toEqual([
    'typed',
    123,
  ]);
  await tab.page.click('button');
  await tab.shows('two 52');
});

ofCore.test('navigation goes on working, wherever the model keeps its key', async () => {
  const main = `module Main exposing (main)
import Browser
import Browser.Navigation as Nav
import Html exposing (..)
import Html.Attributes exposing (href)
import Label
type Msg = Go Browser.UrlRequest | Went String
main : Program () { keys : List Nav.Key, path : String } Msg
main = Browser.application
    { init = \\_ url key -> ( { keys = [ key ], path = url.path }, Cmd.none )
    , onUrlRequest = Go
    , onUrlChange = \\url -> Went url.path
    , subscriptions = always Sub.none
    , view = \\model -> { title = "", body = [ a [ href "/first" ] [ text (Label.text ++ " at " ++ model.path ++ ".") ] ] }
    , update = \\msg model ->
        case msg of
            Go (Browser.Internal url) -> ( model, Cmd.batch (List.map (\\key -> Nav.pushUrl key url.path) model.keys) )
            Go _ -> ( model, Cmd.none )
            Went path -> ( { model | path = path }, Cmd.none )
    }
`;
  const { app, tab } = await serveHot({ 'src/Main.elm': main });
  await tab.page.click('a');
  await tab.shows('one at /first.');
  await swap(app, tab, 'two', ['"/first"', '"/second"'], ['Went url.path', 'Went (String.toUpper url.path)']);
  await tab.page.click('a');
  await tab.shows('two at /SECOND.');
  await tab.page.goBack();
  await tab.shows('two at /FIRST.');
  expect(tab.loads).toBe(1);
});

ofCore.describe('a task in flight', () => {
  // The page's timers wait for the test.
  const heldTimers = `const real = setTimeout;
    window.held = [];
    window.setTimeout = (run, delay) => (delay === 12345 ? held.push(run) : real(run, delay));\n`;
  const files = {
    'src/Main.elm': counter('element').replace(
      'fromMain "clicked"',
      'Task.perform (always (Add 7)) (Process.sleep 12345)',
    ),
    'src/index.js': heldTimers + START_MAIN,
  };

  test.each([false, true])('finishes, also after Msg gained a constructor, with debug: %s', async (debug) => {
    const { app, tab } = await serveHot(files, { debug });
    await tab.page.click('.Main');
    await swap(app, tab, 'two', ['| Clicked', '| Clicked | Extra String']);
    await tab.page.evaluate('held.forEach((run) => run())');
    await tab.shows('two 8.');
  });

  test.each([false, true])('is dropped if its message no longer fits, with debug: %s', async (debug) => {
    const { app, tab } = await serveHot(files, { debug });
    await tab.page.click('.Main');
    await swap(app, tab, 'two', ['Add', 'Plus']);
    await tab.page.evaluate('held.forEach((run) => run())');
    await tab.page.click('.Main');
    await tab.shows('two 2.');
    expect(tab.console).toContain(
      '[parcel-elm] Main dropped the message of a command, since it no longer fits Msg.',
    );
  });
});

ofCore.test('an edit can bring in an effect manager that the app did not have', async () => {
  const main = counter('element').replace(', Browser.Events.onKeyDown (Decode.succeed (Add 100))', '');
  const { app, tab } = await serveHot({ 'src/Main.elm': main });
  await tab.page.click('.Main');
  await swap(app, tab, 'two', [
    '[ toMain Add',
    '[ toMain Add, Browser.Events.onKeyDown (Decode.succeed (Add 100))',
  ]);
  await swap(app, tab, 'three');
  await tab.page.keyboard.press('a');
  await tab.shows('three 101.');
});

test('instances, members of a group and lazy members all update, and a later init uses the new code', async () => {
  const node = `{ node: document.body.appendChild(document.createElement('div')) }`;
  const { app, tab } = await serveHot(
    {
      'src/Main.elm': counter('element'),
      'src/Other.elm': counter('sandbox', 'Other'),
      'src/Lazy.elm': counter('element', 'Lazy'),
      'src/index.html': page('./index.js', ''),
      'src/index.js': `import { Elm } from './Main.elm?with=./Other.elm';
        window.another = () => void Elm.Main.init(${node});
        window.lazy = () => import('./Lazy.elm').then(({ Elm }) => void Elm.Lazy.init(${node}));
        another(); another(); Elm.Other.init(${node});`,
    },
    { options: { bundles: { all: ['./src/*.elm'] } } },
  );
  await tab.page.click('.Main');
  await swap(app, tab, 'two');
  await tab.page.evaluate('lazy()');
  await tab.page.click('.Lazy');
  await tab.shows('two 1.two 0.two 0.two 1.');
  await swap(app, tab, 'three');
  await tab.page.evaluate('another()');
  await tab.shows('three 1.three 0.three 0.three 1.three 0.');
});

test('a compile error shows the overlay and keeps the app, and mending it keeps the model', async () => {
  needs('overlay');
  // After a failed build, a bundler may take its own loaders for these two to have changed.
  const loaders =
    "window.later = () => import('./other.js');\nwindow.url = new URL('./note.txt', import.meta.url);";
  const { app, tab, server } = await serveHot({
    'src/Main.elm': counter('element'),
    'src/index.js': START_MAIN + loaders,
    'src/other.js': '',
    'src/note.txt': '',
  });
  const overlay = () => driver.overlayText(tab.page);
  await tab.page.click('.Main');
  await buildAfter(server, () => app.edit('src/Label.elm', '"one"', '0'), failed);
  await expect.poll(overlay).toContain('TYPE MISMATCH');
  await buildAfter(server, () => app.write({ 'src/Label.elm': LABEL }));
  await expect.poll(overlay).toBe('');
  await tab.has('document.body.textContent.includes("TYPE MISMATCH")', false);
  await buildAfter(server, () => app.edit('src/Label.elm', '"one"', '1'), failed);
  await expect.poll(overlay).toContain('TYPE MISMATCH');
  await tab.page.evaluate('app.ports.toMain.send(1)');
  await tab.shows('one 2.');
  await swap(app, tab, 'two');
  await tab.shows('two 2.');
  expect(await overlay()).toBe('');
  expect(await tab.page.textContent('body')).not.toContain('TYPE MISMATCH');
});

test('a save that cuts a build short shows, and keeps the model', async () => {
  const { app, tab, server } = await serveHot({ 'src/Main.elm': counter('element') });
  await tab.page.click('.Main');
  for (let round = 0; round < 8; round++) {
    const builds = server.outcomes.length;
    app.write({ 'src/Label.elm': LABEL.replace('one', `first ${round}`) });
    await expect.poll(() => server.isBuilding || server.outcomes.length > builds).toBe(true);
    app.write({ 'src/Label.elm': LABEL.replace('one', `second ${round}`) });
    await tab.shows(`second ${round} 1.`);
  }
  expect(tab.loads).toBe(1);
});

test('an edit sends only the module that changed', async () => {
  const { app, tab } = await serveHot({ 'src/Main.elm': counter('element') }, { debug: true });
  await tab.page.evaluate(
    "window.received = ''; sockets[0].addEventListener('message', ({ data }) => (received += data))",
  );
  // Some servers send the code itself, and others tell the page to fetch it.
  const fetched: Promise<string>[] = [];
  tab.page.on('response', (response) => fetched.push(response.text()));
  app.write({ 'src/Label.elm': LABEL.replace('one', 'two') });
  await tab.shows('two 0.');
  const received = [await tab.page.evaluate<string>('received'), ...(await Promise.all(fetched))].join();
  expect(received).toContain('$Label$text');
  expect(received).not.toMatch(/\$Main\$view|function _Platform_initialize/);
});

ofCore.test('an edit evaluates only the modules that it reaches', async () => {
  const logging = (name: string, body: string, imports = '') =>
    `module ${name} exposing (text)\n${imports}\ntext = Debug.log "${name}" (${body})\n`;
  const { app, tab } = await serveHot({
    'src/Main.elm': counter('element'),
    'src/Label.elm': logging('Label', 'Edited.text ++ Apart.text', 'import Apart\nimport Edited'),
    'src/Edited.elm': logging('Edited', '"one"'),
    'src/Apart.elm': logging('Apart', '"!"'),
  });
  await tab.shows('one! 0.');
  tab.console.length = 0;
  app.write({ 'src/Edited.elm': logging('Edited', 'String.toLower "TWO"') });
  await tab.shows('two! 0.');
  expect(tab.console.filter((line) => line.includes('"'))).toEqual(['Edited: "two"', 'Label: "two!"']);
});
