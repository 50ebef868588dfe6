import { describe, expect, test } from 'vitest';
import { describeProblems } from '../../../test/contract/problems';
import { open, openBuilt } from '../../../test/support/browser';
import { counter, LABEL } from '../../../test/support/counter-app';
import { elmJson } from '../../../test/support/elm';
import { nodeEntry, page, staticMain, workerMain } from '../../../test/support/elm-sources';
import { hotApp } from '../../../test/support/hot-edits';
import { IMAGE_WIDTHS, svg } from '../../../test/support/images';
import { project } from '../../../test/support/project';
import { said } from '../../../test/support/said';
import { Spy } from '../../../test/support/spy';
import { build, serve, tryBuild } from './drivers/steps';
import { driver as vite } from './drivers/vite';

describe('a project that was written for vite-plugin-elm', () => {
  const tagged = () =>
    project({
      'src/VitePluginHelper.elm': 'module VitePluginHelper exposing (asset)\nasset path = "MARK" ++ path\n',
      'src/Parts/Images.elm': `module Parts.Images exposing (all)
import VitePluginHelper
all =
    [ "[VITE_PLUGIN_ELM_ASSET:/assets/a.svg]"
    , "[VITE_PLUGIN_ELM_ASSET:./assets/b.svg]"
    , "[VITE_PLUGIN_ELM_ASSET:/public.svg]"
    , "[VITE_PLUGIN_ELM_ASSET:images/a.svg]"
    , VitePluginHelper.asset <| "/assets/b.svg?inline"
    ]
`,
      'src/Main.elm': `module Main exposing (main)
import Html exposing (..)
import Html.Attributes exposing (src)
import Parts.Images
main = div [] (List.map (\\url -> img [ src url ] []) Parts.Images.all)
`,
      'src/assets/a.svg': svg(1),
      'src/assets/b.svg': svg(2),
      'src/public/public.svg': svg(3),
      'src/index.html': page(),
      'src/index.js': `import { Elm } from './Main.elm';
        import source from './Main.elm?raw';
        Elm.Main.init({ node: app });
        window.source = source;`,
    });
  const aliases = { images: './src/assets' };

  test.each(['build', 'server'])('keeps its asset tags and ?raw in the %s', async (way) => {
    const app = tagged();
    if (way === 'build') await build(vite, app, { aliases, basePath: '/sub/' });
    const tab = await (way === 'build'
      ? openBuilt(app, '/', '/sub')
      : open(await serve(vite, app, { aliases })));
    await tab.has(IMAGE_WIDTHS, [1, 2, 3, 1, 2]);
    await tab.has('document.images[4].src.startsWith("data:")', true);
    await tab.has('source', app.read('src/Main.elm'));
  });

  test('is told where a tag names no file', async () => {
    const app = tagged().edit('src/Parts/Images.elm', './assets/b.svg', './assets/c.svg');
    const { errors } = await tryBuild(vite, app, { aliases });
    expect(describeProblems(app, errors)).toBe('./assets/c.svg does not exist.\nat src/Parts/Images.elm:5:7');
  });

  test.each([
    [{ debug: true }, '--debug'],
    [{ debug: false, optimize: false }, undefined],
    [{ debug: false, nodeElmCompilerOptions: { debug: true, verbose: true } }, '--debug'],
  ])('keeps the options %j', async (plugin, flag) => {
    const app = project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') }).options({
      debug: false,
    });
    const spy = new Spy(app);
    await build(vite, app, { platform: 'node', plugin });
    expect(spy.compiles.map(({ args }) => args.find((arg) => /^--(debug|optimize)$/.test(arg)))).toEqual([
      flag,
    ]);
  });

  test('is told what to use in place of a function that compiles', async () => {
    const app = project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });
    const { errors } = await tryBuild(vite, app, { platform: 'node', plugin: { compiler: {} } });
    expect(describeProblems(app, errors)).toBe(
      'unplugin-elm runs the compiler itself, and cannot use a "compiler" with a function.\nhint: Set "compiler" to a path or a command, or rewrite the output with a "postprocess" script.',
    );
  });

  test('keeps its compiler and the folder of its elm.json', async () => {
    const app = project({
      'elm/elm.json': elmJson({ sourceDirectories: ['../src'] }),
      'src/Main.elm': workerMain('Main'),
      ...nodeEntry('./Main.elm'),
    });
    app.install('tools/elm', app.path('node_modules/.bin/elm')).remove('elm.json', 'node_modules/.bin');
    const plugin = { nodeElmCompilerOptions: { cwd: 'elm', pathToElm: '../tools/elm' } };
    await build(vite, app, { platform: 'node', plugin, env: { PATH: '' } });
    expect(said(app)).toEqual(['Main']);
  });
});

test('a page that was opened during an error comes up when that is mended, even with its overlay closed', async () => {
  const app = hotApp({ 'src/Main.elm': counter('element'), 'src/Label.elm': LABEL.replace('"one"', '1') });
  const tab = await open(await serve(vite, app));
  await expect.poll(() => vite.overlayText(tab.page)).toContain('TYPE MISMATCH');
  await tab.page.keyboard.press('Escape');
  app.write({ 'src/Label.elm': LABEL });
  await tab.shows('one 0.');
});

test('an update that the next save breaks on its way arrives once that is mended, and keeps the model', async () => {
  const app = hotApp({ 'src/Main.elm': counter('element') });
  const tab = await open(await serve(vite, app));
  await tab.page.click('.Main');
  const held = [];
  await tab.page.route(/elm=main/, (route) => (held.push(route) > 1 ? route.continue() : undefined));
  app.edit('src/Label.elm', 'one', 'two');
  await expect.poll(() => held.length).toBe(1);
  app.write({ 'src/Html.elm': 'module Html exposing (..)\nx = 1\n' });
  await held[0].continue();
  await expect.poll(() => tab.console.join()).toContain('Failed to reload');
  await expect.poll(() => vite.overlayText(tab.page)).toContain('AMBIGUOUS IMPORT');

  // Every file is then as it was for the update that the server has sent already.
  app.remove('src/Html.elm');
  await tab.shows('two');
  expect([await vite.overlayText(tab.page), tab.loads]).toEqual(['', 1]);
  await tab.shows('two 1.');
});

test('the overlay stays for as long as any import fails', async () => {
  const app = hotApp({
    'src/Main.elm': counter('element'),
    'src/Other.elm': staticMain('Other'),
    'src/index.js': "import './Other.elm';\nimport { Elm } from './Main.elm';\nElm.Main.init({ node: app });",
  });
  const tab = await open(await serve(vite, app));
  await tab.shows('one 0.');
  app.edit('src/Other.elm', '"Other"', '1');
  await expect.poll(() => vite.overlayText(tab.page)).toContain('src/Other.elm');
  await tab.page.evaluate("document.querySelector('vite-error-overlay').remove()");
  app.edit('src/Label.elm', 'one', 'two');
  await expect.poll(() => vite.overlayText(tab.page)).toContain('src/Other.elm');
  app.write({ 'src/Other.elm': staticMain('Other') });
  await tab.shows('two 0.');
  expect([await vite.overlayText(tab.page), tab.loads]).toEqual(['', 1]);
});

test('an alias, a path and a bundle all follow a change of their group', async () => {
  const app = project({
    'src/Main.elm': staticMain('Main'),
    'src/Other.elm': staticMain('Other'),
    'src/index.html': page(),
    'src/index.js': `import * as a from 'app'; import * as b from './Main.elm'; import * as c from 'elm-bundle:all';
      window.mains = [a, b, c].map(({ Elm }) => Object.keys(Elm).join());`,
  }).options({ bundles: { all: ['./src/Main.elm'] } });
  const tab = await open(await serve(vite, app, { aliases: { app: './src/Main.elm' } }));
  await tab.has('mains', ['Main', 'Main', 'Main']);
  app.options({
    bundles: { all: ['./src/Other.elm'] },
    extraSources: { './src/Main.elm': ['./src/Other.elm'] },
  });
  await tab.has('mains', ['Main,Other', 'Main,Other', 'Other']);
});

test('a save that changes a group does not hide from another import, where the importer takes its own updates', async () => {
  const app = hotApp({
    'src/Main.elm': counter('element'),
    'src/A.elm': staticMain('A'),
    'src/B.elm': staticMain('B'),
    'src/side.js':
      "import { Elm } from './A.elm';\nwindow.mains = Object.keys(Elm);\nimport.meta.hot.accept();",
    'src/index.js': "import './side.js';\nimport { Elm } from './Main.elm';\nElm.Main.init({ node: app });",
  });
  const tab = await open(await serve(vite, app));
  await tab.shows('one 0.');
  app.options({ debug: false, extraSources: { './src/A.elm': ['./src/B.elm'] } });
  await tab.has('mains', ['A', 'B']);
  app.edit('src/Label.elm', 'one', 'two');
  await tab.shows('two 0.');
});

test('a main that is empty for a moment, as during a save, keeps its state', async () => {
  const app = hotApp({ 'src/Main.elm': counter('element') });
  const tab = await open(await serve(vite, app));
  await tab.page.click('.Main');
  app.write({ 'src/Main.elm': '' });
  await expect.poll(() => vite.overlayText(tab.page)).toContain('Main.elm');
  app.write({ 'src/Main.elm': counter('element').replace('Label.text ++', '"two" ++') });
  await tab.shows('two 1.');
  expect(tab.loads).toBe(1);
});

test('the server gives no file for a URL that no module imports', async () => {
  const app = project({
    'src/index.html': page(),
    'src/note.txt': 'public note',
    'src/Main.elm': staticMain('Main', '"bundle-text:./note.txt"'),
    'src/index.js': "import { Elm } from './Main.elm';\nElm.Main.init({ node: app });",
    '../other/elm.json': elmJson(),
    '../other/src/Private.elm': staticMain('Private'),
    '../other/note.txt': 'private note',
  });
  const url = await serve(vite, app);
  await (await open(url)).shows('public note');
  const answerTo = (path: string) => fetch(url + path).then(({ status }) => status);
  const textOf = (file: string) =>
    `/a.elm?import&elm=bundle-text~${Buffer.from(JSON.stringify(['', file])).toString('base64url')}`;
  expect(await answerTo(textOf('src/note.txt'))).toBe(200);
  expect(await answerTo(textOf('../other/note.txt'))).toBe(500);
  expect(await answerTo('/Main.elm?import')).toBe(200);
  expect(await answerTo(`/@fs/${app.path('../other/src/Private.elm')}?import`)).toBeGreaterThan(400);
});
