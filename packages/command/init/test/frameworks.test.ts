import { expect, test } from 'vitest';
import { elmLandProject, elmSpaProject } from '../../../../test/support/frameworks';
import { before, init, leftToDo, manifestOf } from './support';

test("Elm Land's settings are carried over as text, and what cannot be is listed", () => {
  const app = before({
    ...elmLandProject({
      elm: { development: { debugger: false }, production: { debugger: true } },
      env: ['API', 'odd-"name'],
      html: {
        attributes: { html: { lang: 'fr', 'a b': 'c' }, head: { prefix: 'og: "x"' } },
        title: '</title> & co',
        meta: [{ charset: 'UTF-8' }, {}],
        link: [
          { rel: 'icon', href: 'icon.png' },
          { rel: 'stylesheet', href: '../../src/app.css' },
        ],
        script: [{ src: 'built.js?a&b', defer: true }],
      },
      proxy: {
        '/api': 'http://127.0.0.1:1',
        '^/live/.*': { target: 'ws://127.0.0.1:2' },
        '^/(a|b)': 'http://127.0.0.1:3',
      },
    }),
    '.gitignore': '',
    'static/icon.png': '',
    'src/app.css': '',
    'src/Auth.elm': 'module Auth exposing (..)\n\nviewLoadingPage = 1\n',
    'src/interop.js': '',
    'src/interop.ts': "navigator.serviceWorker.register('/sw.js');\nimport.meta.env.DEV;\n",
  });
  const output = init(app);
  expect(output).toContain('Found an Elm Land project.');
  expect(leftToDo(output)).toMatchInlineSnapshot(`
    [
      "elm-land.json: "a b" was left out, since no attribute can have that name.",
      "elm-land.json asks for the debugger in production, but "elm-land build" leaves it out, and so does this build. To ship it, set the option "debug" to { "production": true }.",
      "elm-land.json: carry the proxy for "^/(a|b)" over to .proxyrc, whose keys are prefixes or globs.",
      "src/interop.ts:2: Parcel has process.env in place of import.meta.env.",
      "src/interop.ts:1: Parcel takes a worker's URL only from a variable, or as new URL(…, import.meta.url).",
      "Builds read only "router" from elm-land.json. Change the page in src/index.html, and the variables in src/index.js.",
    ]
  `);
  expect(app.read('src/index.html')).toMatchInlineSnapshot(`
    "<!doctype html>
    <html lang="fr">
      <head prefix="og: &#34;x&#34;">
        <meta charset="UTF-8" />
        <title>&#60;/title&#62; &#38; co</title>
        <link rel="icon" href="icon.png" />
        <link rel="stylesheet" href="./app.css" />
        <script src="/built.js?a&#38;b" defer></script>
      </head>
      <body>
        <script type="module" src="./index.js"></script>
      </body>
    </html>
    "
  `);
  expect(app.read('src/index.js')).toContain("import * as interop from './interop.ts';");
  expect(app.read('src/index.js')).toContain('["odd-\\"name"]: process.env["odd-\\"name"],');
  expect(JSON.parse(app.read('.proxyrc'))).toEqual({
    '/api': { target: 'http://127.0.0.1:1', changeOrigin: true },
    '/live/': { target: 'ws://127.0.0.1:2', ws: true },
  });
  expect(manifestOf(app)).toMatchObject({
    'parcel-elm': { framework: 'elm-land', debug: false },
    devDependencies: { 'elm-land': '0.19.5' },
  });
  expect(app.read('.gitignore')).toContain('.elm-land/src/\n');
});

test('an elm-spa project without a page gets one, and the script that started it is named', () => {
  const app = before({
    ...elmSpaProject(),
    'package.json': { devDependencies: { 'elm-spa': '^6.0.4' } },
    'ts-src/elm.ts': 'window.Elm.Main.init({ flags });\n',
  });
  expect(leftToDo(init(app))).toEqual([
    "ts-src/elm.ts:1: this starts Main. Check that Parcel's page gives it the same flags and ports.",
  ]);
  expect(app.read('src/index.js')).toBe(
    "import { Elm } from '../.elm-spa/defaults/Main.elm';\n\nElm.Main.init();\n",
  );
  expect(manifestOf(app)).toMatchObject({
    'parcel-elm': { framework: 'elm-spa' },
    devDependencies: { 'elm-spa': '^6.0.4' },
  });
});

test('an elm-spa project on Vite keeps its page, and gets the generator too', () => {
  const app = before({
    ...elmSpaProject(),
    'package.json': { devDependencies: { 'vite-plugin-elm': '3.0.0' } },
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': "import { Elm } from './.elm-spa/defaults/Main.elm';\n",
  });
  init(app);
  expect(manifestOf(app)).toMatchObject({
    'parcel-elm': { framework: 'elm-spa' },
    scripts: { build: 'parcel build index.html' },
    devDependencies: { 'elm-spa': '6.0.6' },
  });
});
