import { describe, expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import { nodeEntry, page, staticMain, workerMain } from '../support/elm-sources';
import { IMAGE_WIDTHS, svg } from '../support/images';
import { example, project } from '../support/project';
import { Spy } from '../support/spy';
import { build, buildAndRun, buildErrors, driver, FOR_NODE, needs, serve, shareProcesses } from './bundler';
import { ofCore, sampled } from './depth';
import type { BuildOptions } from './driver';

shareProcesses();

const TITLE_STYLE = '((style) => [style.color, style.fontWeight])(getComputedStyle(title))';
const MODES: [string, BuildOptions][] = [
  ['production', {}],
  ['development', { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } }],
];

const drawing = (html: string, rest = '', name = 'Main') =>
  `module ${name} exposing (main)\n\nimport Html exposing (..)\nimport Html.Attributes exposing (..)\n${rest}\n\nmain =\n    div [] [ ${html} ]\n`;
const START = {
  'src/index.html': page(),
  'src/index.js': "import { Elm } from './Main.elm';\nElm.Main.init({ node: app });",
};

describe.each(sampled(MODES))('in %s', (_, options) => {
  test('the four schemes work, under a base path', async () => {
    needs('CSS modules');
    const app = example('assets');
    await build(app, { ...options, basePath: '/sub/' });
    const tab = await openBuilt(app, '/', '/sub');
    await tab.has(IMAGE_WIDTHS, [64, 8]);
    await tab.has(TITLE_STYLE, ['rgb(0, 128, 128)', '700']);
    await tab.shows('the count stays.');
    expect(await tab.page.getAttribute('#dot', 'src')).toMatch(/^data:image\/svg/);
    expect(await tab.page.getAttribute('#logo', 'src')).toMatch(/\/sub\/logo\.\w+\.svg/);
  });

  test('paths start at the module, and may hold any character', async () => {
    needs('CSS modules');
    const paths = [
      './near.svg',
      '../up.svg',
      '~/src/up.svg',
      '/src/up.svg',
      'npm:kit/icon.svg',
      './it\'s \\"größe\\" 日本.svg',
      './50% off.svg',
    ];
    const app = project({
      ...START,
      'src/Main.elm': drawing('Parts.Images.view', 'import Parts.Images'),
      'src/Parts/Images.elm': drawing(
        `${paths.map((path) => `img [ src "url:${path}" ] []`)}, p [ id "title", class "css:./a 'b' ü.module.css#größe-1" ] []`,
        '',
        'Parts.Images',
      ).replaceAll('main', 'view'),
      'src/Parts/near.svg': svg(11),
      'src/up.svg': svg(12),
      'node_modules/kit/package.json': { name: 'kit' },
      'node_modules/kit/icon.svg': svg(13),
      'src/Parts/it\'s "größe" 日本.svg': svg(14),
      'src/Parts/50% off.svg': svg(15),
      "src/Parts/a 'b' ü.module.css": '.größe-1 { color: rgb(1, 2, 3) }',
    });
    await build(app, options);
    const tab = await openBuilt(app);
    await tab.has(IMAGE_WIDTHS, [11, 12, 12, 12, 13, 14, 15]);
    await tab.has(TITLE_STYLE, ['rgb(1, 2, 3)', '400']);
  });

  test('bundle-text gives the JavaScript of a script and of another main, for a worker', async () => {
    needs('bundles as text');
    const app = project({
      'src/index.html': page(),
      'src/Main.elm': workerMain('Main', '"bundle-text:./Job.elm" ++ ";" ++ "bundle-text:./start.js"'),
      'src/Job.elm': workerMain('Job', '"from the job"'),
      'src/start.js': 'Elm.Job.init().ports.sayJob.subscribe((text) => postMessage(text));',
      'src/index.js': `import { Elm } from './Main.elm';
        Elm.Main.init().ports.sayMain.subscribe((code) => {
          new Worker(URL.createObjectURL(new Blob([code]))).onmessage = ({ data }) => document.body.append(data);
        });`,
    });
    await build(app, options);
    await (await openBuilt(app)).shows('from the job');
  });

  ofCore.test('only whole literals in expressions are touched', async () => {
    const helpers = `
kind s =
    case ( s, 1 ) of
        ( "url:./a.svg", _ ) -> "first"
        _ -> "other"
many s =
    case s of
        "url:./a.svg" -> "a"
        "url:./missing.svg" -> "b"
        "url:./c.svg" -> "c"
        _ -> "other"
isLogo s = if s == "data-url:./a.svg" then "same" else "differs"
plain = "url:" ++ "./a.svg"`;
    const texts =
      'plain, kind plain, many plain, isLogo "data-url:./a.svg", "see url:./a.svg", "url:a.svg", "url://host/a.svg"';
    const app = project({
      'src/a.svg': svg(1),
      'src/Main.elm': workerMain('Main', `String.join "|" [ ${texts} ]`) + helpers,
      ...nodeEntry('./Main.elm'),
    });
    expect(await buildAndRun(app, options)).toEqual([
      'url:./a.svg|first|a|same|see url:./a.svg|url:a.svg|url://host/a.svg',
    ]);
  });

  test('the taggers of the webpack loaders work', async () => {
    needs('CSS modules');
    const app = project({
      ...START,
      'src/Assets.elm':
        'module Assets exposing (..)\ntype Path = Path String\npath = Path\nurl (Path text) = text\n',
      'src/CssModules.elm':
        'module CssModules exposing (..)\ntype Styles a = Styles String a\ncss = Styles\nget field (Styles _ record) = field record\n',
      'src/Main.elm': drawing(
        `image (Assets.path "star.svg"), image (Assets.path <| "deep/moon.svg"), image ("star.svg" |> Assets.path)
        , p [ id "title", class (CssModules.get .title styles), class (CssModules.get .bigTitle styles), class (CssModules.get .zebra styles) ] []`,
        `import Assets\nimport CssModules exposing (css)
image path = img [ src (Assets.url path) ] []
styles = css "./card.css" { zebra = "", title = "", bigTitle = "big-title" }`,
      ),
      'static/star.svg': svg(21),
      'static/deep/moon.svg': svg(22),
      'src/card.css':
        '.title { color: rgb(4, 5, 6) } .big-title { font-weight: 900 } .zebra { margin-top: 77px }',
    }).options({
      assets: [{ module: 'Assets', tagger: 'path', package: 'author/project', root: './static' }],
      cssModules: [{ module: 'CssModules', tagger: 'css' }],
    });
    await build(app, options);
    const tab = await openBuilt(app);
    await tab.has(IMAGE_WIDTHS, [21, 22, 21]);
    await tab.has(TITLE_STYLE, ['rgb(4, 5, 6)', '900']);
    expect(await tab.page.getAttribute('#title', 'class')).toMatch(/^\S+_title \S+_big-title \S+_zebra$/);
  });
});

test('a worker gets a URL that it can fetch', async () => {
  needs('web workers');
  const app = project({
    'src/index.html': page(),
    'src/note.txt': 'fetched by the worker',
    'src/Main.elm': workerMain('Main', '"url:./note.txt"'),
    'src/worker.js': `import { Elm } from './Main.elm';\nElm.Main.init().ports.sayMain.subscribe(async (url) => postMessage(await (await fetch(url)).text()));`,
    'src/index.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
  });
  await build(app);
  await (await openBuilt(app)).shows('fetched by the worker');
});

test('unused code emits no file, and in a split group files go only with the mains that use them', async () => {
  needs('CSS modules', 'splitting', 'serving');
  const member = (name: string) => drawing(`Files.${name.toLowerCase()}`, 'import Files', name);
  const app = project({
    'src/Files.elm': `module Files exposing (..)\nimport Html exposing (..)\nimport Html.Attributes exposing (..)
${['a', 'b', 'c', 'unused'].map((name) => `${name} = img [ src "url:./${name}.svg", class "css:./${name}.module.css#x" ] []`).join('\n')}\n`,
  }).options({ bundles: { all: ['./src/{A,B,C}.elm'] } });
  ['a', 'b', 'c', 'unused'].forEach((name, index) =>
    app.write({
      [`src/${name}.svg`]: svg(index + 1),
      [`src/${name}.module.css`]: `.x { order: ${index + 1} }`,
    }),
  );
  for (const name of ['A', 'B', 'C']) {
    app.write({
      [`src/${name}.elm`]: member(name),
      [`src/${name}.html`]: page(`./${name}.js`),
      [`src/${name}.js`]: `import { Elm } from './${name}.elm';\nElm.${name}.init({ node: app });`,
    });
  }
  const entries = ['src/A.html', 'src/B.html'];
  await build(app, { entries });
  const images = app.list('dist').filter((file) => file.endsWith('.svg'));
  // No page imports C.
  const written = 'dropping files' in driver.lacks ? ['a', 'b', 'c'] : ['a', 'b'];
  expect(images.map((file) => file[0])).toEqual(written);
  const rules =
    '[...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).map((rule) => rule.style.order)';
  for (const tab of [
    await openBuilt(app, '/B.html'),
    await open(`${(await serve(app, { entries })).url}/B.html`),
  ]) {
    await tab.has(IMAGE_WIDTHS, [2]);
    await tab.has(rules, ['2']);
  }
});

test('editing a stylesheet or an image keeps the model, with no elm make', async () => {
  needs('CSS modules', 'hot reload');
  const app = example('assets').options({ debug: false });
  const spy = new Spy(app);
  const tab = await open((await serve(app)).url);
  await tab.page.click('button');
  app.edit('src/card.module.css', '0, 128, 128', '9, 9, 9');
  await tab.has(TITLE_STYLE, ['rgb(9, 9, 9)', '700']);
  app.write({ 'src/logo.svg': svg(33) });
  await tab.has(IMAGE_WIDTHS, [33, 8]);
  app.write({ 'src/dot.svg': svg(9) });
  await tab.has(IMAGE_WIDTHS, [33, 9]);
  app.write({ 'src/help.txt': 'Other help.' });
  await tab.shows('Other help.Clicks: 1');
  expect(spy.compiles).toHaveLength(1);
  expect(tab.loads).toBe(1);
});

test('a missing file is an error at its string, and creating it mends the build', async () => {
  const app = project({
    'src/Main.elm': staticMain('Main', '"url:./later.svg"'),
    'src/index.js': "import './Main.elm';",
  });
  expect(await buildErrors(app, FOR_NODE)).toContain('does not exist');
  await build(app.write({ 'src/later.svg': svg(2) }), FOR_NODE);
  expect(await buildErrors(app.remove('src/later.svg'), FOR_NODE)).toMatch(
    /^\.\/later.svg does not exist.\nat src\/Main.elm:7:16/,
  );
});
