import { describe, expect, test } from 'vitest';
import { counter, LABEL, START_MAIN } from '../../support/counter-app';
import { page } from '../../support/elm-sources';
import { expectOneReload, replaced, swap } from '../../support/hot-edits';
import { project } from '../../support/project';
import { build, buildAfter, driver, shareProcesses } from '../bundler';
import { ofCore, sampled } from '../depth';
import { serveHot } from './serve-hot';

shareProcesses();

const MAIN = counter('element');

describe('the page reloads, and says why', () => {
  test.each(
    sampled<[string, string, [string, string][]]>([
      ['a changed init value', 'the result of its init changed', [['items = [] ', 'items = [ 1 ] ']]],
      ['a changed init command', 'the result of its init changed', [['fromMain "init"', 'fromMain "start"']]],
      [
        'changed flags',
        'its flags changed',
        [
          ['Program ()', 'Program Decode.Value'],
          ['init : ()', 'init : Decode.Value'],
        ],
      ],
      [
        'a changed port',
        'its ports changed',
        [
          ['(Int -> msg)', '(Float -> msg)'],
          ['toMain Add', 'toMain (round >> Add)'],
        ],
      ],
      [
        'another kind',
        'its program kind changed',
        [
          ['Browser.element', 'Browser.document'],
          ['view = view }', 'view = document }'],
        ],
      ],
      [
        'a Model that has nothing of the old one',
        'nothing in its model fits the new Model type',
        [
          ['count', 'total'],
          ['later', 'sooner'],
          ['items', 'things'],
        ],
      ],
      [
        'a type behind Nothing, with main not exposed',
        'its Model type changed',
        [
          ['exposing (main)', 'exposing (view)'],
          ['note : String', 'note : Int'],
        ],
      ],
    ]),
  )('for %s', async (_, reason, edits) => {
    const { app, tab } = await serveHot({ 'src/Main.elm': MAIN });
    await tab.page.click('.Main');
    await tab.shows('one 1.');
    app.write({ 'src/Main.elm': edits.reduce((source, [from, to]) => replaced(source, from, to), MAIN) });
    await tab.shows('one 0.');
    await expectOneReload(tab, `Main cannot keep its state, because ${reason}`);
  });

  test('when the debugger is turned on', async () => {
    const { app, tab } = await serveHot({ 'src/Main.elm': MAIN });
    app.options({ debug: true });
    await expect.poll(() => tab.console.join()).toContain('because the debugger was turned on or off.');
    await tab.has("!!document.querySelector('svg')", true);
  });

  test('when --optimize is turned on, whose code cannot be swapped in', async () => {
    const { app, tab } = await serveHot({ 'src/Main.elm': MAIN });
    await tab.page.click('.Main');
    await tab.shows('one 1.');
    app.options({ debug: false, optimize: true });
    await tab.shows('one 0.');
    expect(tab.console).toContain('[parcel-elm] The page reloads: its new Elm code cannot be swapped in.');
  });
});

test('with --optimize in development, an edit reloads the page', async () => {
  const { app, tab } = await serveHot({ 'src/Main.elm': MAIN }, { options: { optimize: true } });
  await tab.page.click('.Main');
  app.edit('src/Label.elm', 'one', 'two');
  await tab.shows('two 0.');
});

test('it works under a policy that forbids eval', async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  const { app, tab } = await serveHot({
    'src/Main.elm': MAIN,
    'src/index.html': page().replace('<head>', `<head>${policy}`),
  });
  await tab.page.click('.Main');
  await swap(app, tab, 'two');
  await tab.shows('two 1.');
});

test('none of it reaches a production build', async () => {
  const app = project({
    'src/index.html': page(),
    'src/index.js': START_MAIN,
    'src/Label.elm': LABEL,
    'src/Main.elm': MAIN,
  });
  await build(app);
  const maps = app.list('dist').filter((file) => file.endsWith('.js.map'));
  const sources = maps
    .flatMap((file) => JSON.parse(app.read(`dist/${file}`)).sources)
    .map(driver.fileOfSource);
  expect(sources).toContain('src/Main.elm');
  expect(sources.filter((source) => source.includes('@elm-parcel/'))).toEqual([]);
});

ofCore.test('memory stays flat over 300 edits', { timeout: 600_000 }, async () => {
  // 300 kB of output that no edit touches: keeping each build's copy would add 90 MB.
  const ballast = `module Ballast exposing (text)\ntext = "${'x'.repeat(300_000)}"\n`;
  const main = MAIN.replace('import Label', 'import Label\nimport Ballast').replace(
    '(Label.text',
    '(String.left 0 Ballast.text ++ Label.text',
  );
  const files = { 'src/Main.elm': main, 'src/Ballast.elm': ballast };
  const { app, tab, server } = await serveHot(files, {}, { dropsOldUpdates: true, hasOwnProcess: true });
  const edit = async (from: number, to: number) => {
    for (let round = from; round < to; round++) {
      await buildAfter(server, () => app.write({ 'src/Label.elm': LABEL.replace('one', `v${round}`) }));
      await tab.shows(`v${round} 0.`);
    }
  };
  await edit(0, 20);
  const before = await server.memory();
  await edit(20, 320);
  expect((await server.memory()) - before).toBeLessThan(20e6);
  expect(tab.loads).toBe(1);
});
