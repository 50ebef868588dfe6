// An edit that is the first to use a package's kernel adds to the runtime that is running.
import { expect, test } from 'vitest';
import { staticMain } from '../../../../test/support/elm-sources';
import { counter, LABEL, serveHot, swap } from '../../../../test/support/hot-apps';

const GROWN_LABEL = 'module Label exposing (text)\nimport Url\ntext = Url.percentEncode "two"\n';

test.each([false, true])(
  'a function that update stored still agrees with the constructors of elm/core, with debug: %s',
  async (debug) => {
    const main = `module Main exposing (main)
import Browser
import Html
import Html.Events exposing (onClick)
import Label
view orders = Html.button [ onClick () ] [ Html.text (Label.text ++ Debug.toString (List.map (\\order -> List.sortWith order [ 2, 3, 1 ]) orders)) ]
main = Browser.sandbox { init = [], update = \\() orders -> compare :: orders, view = view }
`;
    const { app, tab } = await serveHot({ 'src/Main.elm': main }, { debug });
    await tab.page.click('button');
    await tab.shows('one[[1,2,3]]');
    app.write({ 'src/Label.elm': GROWN_LABEL });
    await tab.shows('two');
    expect(await tab.page.textContent('button')).toBe('two[[1,2,3]]');

    // The kernel shrinks and grows again, with a function of each time in the model.
    await tab.page.click('button');
    await swap(app, tab, 'three', ['2, 3, 1', '3, 2, 1']);
    app.write({ 'src/Label.elm': GROWN_LABEL });
    await tab.shows('two');
    expect(await tab.page.textContent('button')).toBe('two[[1,2,3],[1,2,3]]');
    expect(tab.loads).toBe(1);
  },
);

test("the kernel's counters go on counting", async () => {
  // Two processes that have ended differ only in their numbers.
  const main = `module Main exposing (main)
import Browser
import Html
import Html.Events exposing (onClick)
import Label
import Process
import Task
spawn = Task.perform Just (Task.sequence (List.map (\\_ -> Process.spawn (Task.succeed ())) (List.range 1 20)))
update msg ids = case msg of
    Nothing -> ( ids, spawn )
    Just new -> ( new ++ ids, Cmd.none )
count ids = List.length (List.filter (\\id -> List.length (List.filter ((==) id) ids) == 1) ids)
view ids = Html.button [ onClick Nothing ] [ Html.text (Label.text ++ " " ++ Debug.toString ( List.length ids, count ids )) ]
main : Program () (List Process.Id) (Maybe (List Process.Id))
main = Browser.element { init = \\_ -> ( [], Cmd.none ), update = update, subscriptions = always Sub.none, view = view }
`;
  const { app, tab } = await serveHot({ 'src/Main.elm': main });
  await tab.page.click('button');
  await tab.shows('one (20,20)');
  app.write({ 'src/Label.elm': GROWN_LABEL });
  await tab.shows('two (20,20)');
  await tab.page.click('button');
  await tab.shows('two (40,');
  expect(await tab.page.textContent('button')).toBe('two (40,40)');
});

test('a module of the kernel that comes later sets the variables of one that is running', async () => {
  const { app, tab } = await serveHot({
    'src/Main.elm': staticMain('Main'),
    'src/index.js': "import { Elm } from './Main.elm';\nwindow.start = () => void Elm.Main.init();",
  });
  await tab.page.evaluate("addEventListener('parcelhmraccept', () => (window.isUpdated = true))");
  // The browser's kernel tells the virtual DOM through a variable what to do with links.
  const main = counter('application')
    .replace('Html.button [', 'Html.a [ Html.Attributes.href "/elsewhere",')
    .replace('onUrlRequest = always Nothing_', 'onUrlRequest = always (Add 20)');
  app.write({ 'src/Main.elm': main });
  await tab.has('window.isUpdated', true);
  await tab.page.evaluate('start()');
  await tab.page.click('a');
  await tab.shows('one 21.');
  expect(tab.loads).toBe(1);
});

test("a kernel's declarations of any kind are evaluated once, and other code for one reloads the page", async () => {
  const patch = (step: number) => `export default (code) => code.replace(
    'function _VirtualDom_text(string)\\n{',
    \`const _VirtualDom_step = ${step};
    let _VirtualDom_count = 0;
    class _VirtualDom_Count { text = ' #' + (_VirtualDom_count += _VirtualDom_step); }
    $& string += new _VirtualDom_Count().text;\`);`;
  const main = staticMain('Main').replace('"Main"', 'Label.text').replace('import Html', '$&\nimport Label');
  const { app, tab } = await serveHot(
    { 'src/Main.elm': main, 'patch.mjs': patch(1) },
    { options: { postprocess: './patch.mjs' } },
  );
  await tab.shows('one #1');
  app.write({ 'src/Label.elm': GROWN_LABEL });
  await tab.shows('two #');
  expect(await tab.page.textContent('body')).toContain('two #2');

  app.write({ 'patch.mjs': patch(5) });
  await tab.shows('two #5');
  expect(tab.console).toContain(
    "[parcel-elm] The page reloads: Main cannot keep its state, because the code of Elm's kernel changed.",
  );
  app.write({ 'src/Label.elm': LABEL });
  await tab.shows('one #10');
});
