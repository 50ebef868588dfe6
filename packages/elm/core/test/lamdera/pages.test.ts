import { expect, test } from 'vitest';
import { open, openBuilt } from '../../../../../test/support/browser';
import { page } from '../../../../../test/support/elm-sources';
import { counter, LABEL, START_MAIN, swap } from '../../../../../test/support/hot-apps';
import { withLamdera } from '../../../../../test/support/lamdera';
import { fetchedText, lazySite, openHeld } from '../../../../../test/support/lazy-site';
import { build, serve } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';

/** Lamdera gives a main named Frontend another start than all others. */
function named(main: string, app) {
  const source = app.read('src/Main.elm').replace('module Main', `module ${main}`);
  return app
    .remove('src/Main.elm')
    .write({ [`src/${main}.elm`]: source })
    .edit('src/index.js', './Main.elm', `./${main}.elm`)
    .edit('src/index.js', 'Elm.Main', `Elm.${main}`);
}

test.each(['Main', 'Frontend'])(
  'the pages of %s load on demand, and messages wait in order',
  async (main) => {
    const app = withLamdera(named(main, lazySite()));
    expect((await build(app)).warnings).toEqual([]);
    const { tab, release } = await openHeld(app);
    await tab.shows('at home');
    expect(fetchedText(app, tab)).not.toMatch(/text of|shared prose/);
    await tab.page.click('text=blog');
    await tab.page.evaluate('app.ports.hear.send("one"); app.ports.hear.send("two")');
    await tab.has('events', ['start']);
    await tab.has('said', ['started home']);
    release();
    await tab.shows('text of Blog é in shared prose 14');
    await tab.has('said', ['started home', 'went blog', 'one', 'two']);
    expect(fetchedText(app, tab)).not.toContain('text of Shop');

    const linked = await openBuilt(app, '/#shop');
    await linked.shows('text of Shop é in shared prose 15');
    await linked.has('said', ['started shop']);
    expect(await linked.page.evaluate('app.stop(), document.body.innerHTML')).toBe('');
  },
);

test('a model that JavaScript passes in takes the place of an init that waits', async () => {
  const app = withLamdera(
    project({
      'src/Page.elm': 'module Page exposing (start)\nstart n = String.length "only in the page" + n\n',
      'src/Main.elm': `port module Main exposing (main)
import Page
port say : Int -> Cmd msg
port add : (Int -> msg) -> Sub msg
main : Program Int Int Int
main = Platform.worker { init = \\n -> ( Page.start n, say -1 ), update = \\n sum -> ( sum + n, say (sum + n) ), subscriptions = \\_ -> add identity }
`,
      'src/index.html': page(),
      'src/index.js': `import { Elm } from './Main.elm';
        addEventListener('parcel-elm:load-end', () => setTimeout(() => (window.isLoaded = true)));
        window.said = [];
        window.app = Elm.Main.init({ flags: 1, model: 5 });
        app.ports.say.subscribe((n) => said.push(n));`,
    }).options({ lazy: ['./src/Page.elm'], lazyPrefetch: false }),
  );
  const { warnings } = await build(app);
  expect(warnings.map(({ message }) => message.split(',')[0])).toEqual([
    'Page gains nothing from being lazy',
  ]);
  const tab = await openBuilt(app);
  await tab.has('window.isLoaded', true);
  await tab.has('[app.gm(), said]', [5, []]);
});

test.each([false, true])('an edit keeps the state, with the debugger on: %s', async (debug) => {
  const files = { 'src/index.html': page(), 'src/index.js': START_MAIN, 'src/Label.elm': LABEL };
  const app = withLamdera(project({ ...files, 'src/Main.elm': counter('element') }).options({ debug }));
  const tab = await open((await serve(app)).url);
  await tab.page.click('button.Main');
  await tab.shows('one 1.');
  app.edit('src/Label.elm', 'one', 'two');
  await tab.shows('two 1.');
  await swap(
    app,
    tab,
    'three',
    ['count : Int', 'count : Int, added : Int'],
    ['count = 0', 'count = 0, added = 0'],
  );
  await tab.page.click('button.Main');
  await tab.shows('three 2.');
  await tab.has('sent', ['init', 'clicked', 'clicked']);
});
