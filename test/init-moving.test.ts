// Each kind of project that `init` moves over, from the packed product to a page.
import { expect, test } from 'vitest';
import { open, openBuilt, type Tab } from './support/browser';
import { elmJson } from './support/elm';
import type { Files, Folder } from './support/folder';
import { IMAGE_WIDTHS, svg } from './support/images';
import { changedSince, contentsOf, counter, elmProject, folderWith, STARTS_MAIN } from './support/init';
import { installPacked, npm } from './support/install';
import { useMemoryDisk } from './support/memory-disk';
import { runInShell, serveInShell } from './support/readme';
import { serveFolder } from './support/static-server';

const SLOW = { timeout: 600_000 };

/** Gives the project, and the files of the user's that `init` changed. */
function moved(files: Files): { app: Folder; changed: string[] } {
  useMemoryDisk();
  const app = folderWith(files);
  installPacked(app);
  const before = contentsOf(app);
  npm(app, 'exec', '--', 'parcel-elm', 'init');
  const after = contentsOf(app);
  expect(npm(app, 'exec', '--', 'parcel-elm', 'init')).toContain('Nothing was changed.');
  expect(changedSince(after, app)).toEqual([]);
  return {
    app,
    changed: changedSince(before, app).filter((file) => file in before && file !== 'package-lock.json'),
  };
}

async function expectHotReload(
  app: Folder,
  script: string,
  label: string,
  main = 'src/Main.elm',
): Promise<Tab> {
  const tab = await open(await serveInShell(app, `npm run ${script}`));
  await tab.page.click(`text=${label} counts 0`);
  app.edit(main, ' counts ', ' has ');
  await tab.shows(`${label} has 1`);
  return tab;
}

const hasDebugger = (tab: Tab) => tab.page.evaluate(() => document.querySelector('svg') !== null);

test('mains without a bundler get pages, with flags that they accept', SLOW, async () => {
  const { app, changed } = moved({
    // As `npm init -y` leaves it, with a field that makes Parcel build for Node.
    'package.json': { name: 'app', main: 'index.js', type: 'commonjs', engines: { node: '>=20' } },
    ...elmProject(),
    'src/Settings.elm':
      'module Settings exposing (..)\n\ntype alias Flags = { name : String, sizes : List Int, at : ( Float, Bool ), id : Maybe Int }',
    'src/Admin/Panel.elm': counter('Admin.Panel', {
      imports: 'import Settings as S',
      flags: 'S.Flags',
      shown: 'flags.name',
    }),
    'src/Report.elm': `module Report exposing (main)\n\nimport Browser\nimport Html\n
main : Program Int Int ()
main = Browser.document { init = \\n -> ( n, Cmd.none ), update = \\_ n -> ( n, Cmd.none ), subscriptions = \\_ -> Sub.none, view = \\n -> { title = "", body = [ Html.text ("Report " ++ String.fromInt n) ] } }`,
  });
  expect(changed).toEqual(['package.json']);
  npm(app, 'run', 'build');
  await (await openBuilt(app)).shows('Main counts 0\n    Admin.Panel counts 0');
  await (await openBuilt(app, '/report.html')).shows('Report 0');
  await expectHotReload(app, 'start', 'Main');
});

test('the official transformer is replaced, and nothing else changes', SLOW, async () => {
  const { app, changed } = moved({
    'package.json': {
      scripts: { dev: 'parcel src/index.html', ship: 'parcel build src/index.html' },
      devDependencies: {
        '@parcel/transformer-elm': '2.16.4',
        elm: '0.19.1-6',
        parcel: '2.16.4',
      },
      '@parcel/transformer-elm': { extraSources: { './src/Main.elm': ['./src/Extra.elm'] } },
    },
    '.parcelrc': `{\n  extends: '@parcel/config-default',\n  transformers: { '*.elm': ['@parcel/transformer-elm'] },\n  resolvers: ['@parcel/resolver-default'],\n}\n`,
    ...elmProject(),
    'src/Extra.elm': counter('Extra'),
    'src/index.html': '<div id="root"></div><p></p><script type="module" src="index.js"></script>',
    'src/index.js': `${STARTS_MAIN}Elm.Extra.init({ node: document.querySelector('p') });`,
  });
  expect(changed).toEqual(['.parcelrc', 'package.json']);
  expect([app.exists('.gitignore'), app.exists('node_modules/@parcel/transformer-elm')]).toEqual([
    false,
    false,
  ]);
  npm(app, 'run', 'ship');
  await (await openBuilt(app)).shows('Main counts 0Extra counts 0');
  await expectHotReload(app, 'dev', 'Main');
});

test("elm-watch's targets and page are carried over", SLOW, async () => {
  const { app, changed } = moved({
    'package.json': { scripts: { start: 'elm-watch hot', build: 'elm-watch make --optimize' } },
    'elm-watch.json': {
      targets: { 'My site': { inputs: ['src/Main.elm', 'src/Menu.elm'], output: 'public/build/elm.js' } },
    },
    'elm.json': elmJson(),
    'src/Main.elm': counter('Main', { flags: 'String', shown: 'flags' }),
    'src/Menu.elm': counter('Menu'),
    'public/logo.svg': svg(7),
    'public/menu.js': 'Elm.Menu.init({ node: document.querySelector("nav") });',
    'public/index.html': `<img src="/logo.svg"><div id="root"></div><nav></nav>
      <script src="/build/elm.js"></script>
      <script>Elm.Main.init({ node: document.getElementById('root'), flags: ' of Ada' });</script>
      <script src="menu.js"></script>`,
  });
  expect(changed).toEqual(['package.json']);
  npm(app, 'run', 'build:parcel');
  const tab = await openBuilt(app);
  await tab.shows('Main of Ada counts 0Menu counts 0');
  await tab.has(IMAGE_WIDTHS, [7]);
  await expectHotReload(app, 'start:parcel', 'Main of Ada');
});

test("vite-plugin-elm's page and settings are carried over", SLOW, async () => {
  const { app, changed } = moved({
    'package.json': { type: 'module', scripts: { dev: 'vite', build: 'vite build' } },
    'vite.config.ts': `import { defineConfig, type UserConfig } from 'vite';
      import elm from 'vite-plugin-elm';
      export default defineConfig((): UserConfig => ({ plugins: [elm({ debug: false })] }));`,
    ...elmProject(),
    'public/logo.svg': svg(7),
    'index.html':
      '<img src="/logo.svg"><div id="root"></div><script type="module" src="/src/main.ts"></script>',
    'src/main.ts': STARTS_MAIN,
  });
  expect(changed).toEqual(['package.json']);
  npm(app, 'run', 'build:parcel');
  const tab = await openBuilt(app);
  await tab.shows('Main counts 0');
  await tab.has(IMAGE_WIDTHS, [7]);
  expect(await hasDebugger(await expectHotReload(app, 'start', 'Main'))).toBe(false);
});

test("elm-webpack-loader's entry, template and taggers are carried over", SLOW, async () => {
  const { app, changed } = moved({
    'package.json': { scripts: { start: 'webpack serve' } },
    'webpack.config.js': `module.exports = {
      entry: './app/start.js',
      plugins: [new HtmlWebpackPlugin({ template: 'app/page.ejs' })],
      module: { rules: [{ test: /\\.elm$/, use: [
        { loader: 'elm-assets-loader', options: { module: 'Assets', tagger: 'path' } },
        { loader: 'elm-webpack-loader', options: { cwd: path.resolve(__dirname, 'elm') } },
      ] }] },
    };`,
    'dist/old.txt': 'From webpack',
    'app/page.ejs':
      '<title><%= htmlWebpackPlugin.options.title %></title>\n<body>\n  <div id="root"></div>\n</body>',
    'app/start.js': STARTS_MAIN.replace('./Main', '../elm/src/Main'),
    'elm/elm.json': elmJson(),
    'elm/src/star.svg': svg(5),
    'elm/src/Assets.elm': 'module Assets exposing (path)\n\npath : String -> String\npath text = text',
    'elm/src/Main.elm': counter('Main', {
      imports: 'import Assets',
      extra: 'img [ src (Assets.path "star.svg") ] []',
    }),
  });
  expect(changed).toEqual(['package.json']);
  await runInShell(app, 'npm run build');
  expect(app.list('dist')).toEqual(['old.txt']);
  const server = await serveFolder(app.path('dist-parcel'));
  const tab = await open(server.url);
  await tab.has(IMAGE_WIDTHS, [5]);
  server.close();
  expect(await hasDebugger(await expectHotReload(app, 'start:parcel', 'Main', 'elm/src/Main.elm'))).toBe(
    true,
  );
});

test('a webpack entry that imports its own page, to have it copied, still runs', SLOW, async () => {
  const { app, changed } = moved({
    ...elmProject(),
    'package.json': {},
    'webpack.config.js': "module.exports = { module: { rules: [{ loader: 'elm-webpack-loader' }] } };",
    'src/index.html': '<div id="root"></div>\n<script src="main.js"></script>',
    'src/index.js': `require('./index.html');\n${STARTS_MAIN}`,
  });
  expect(changed).toEqual(['package.json']);
  await runInShell(app, 'npm run build');
  await (await openBuilt(app)).shows('Main counts 0');
  await expectHotReload(app, 'start', 'Main');
});
