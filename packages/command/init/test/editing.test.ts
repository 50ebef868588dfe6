// What `init` does to the files that a project has.
import { chmodSync, lstatSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELM_RELEASE, elmJson } from '../../../../test/support/elm';
import { changedSince, contentsOf, counter, elmProject, STARTS_MAIN } from '../../../../test/support/init';
import { before, init, leftToDo, manifestOf } from './support';

const official = (files = {}) =>
  before({
    ...elmProject(),
    'src/index.js': STARTS_MAIN,
    'package.json': { devDependencies: { '@parcel/transformer-elm': '^2.16.0', parcel: '^2.16.0' } },
    ...files,
  });

test('it says what it changed, file by file', () => {
  expect(init(before({ 'package.json': { main: 'index.js' } }))).toBe(`Found no Elm code.
Created src/Main.elm: an app with a flag, a port and an image
Created src/logo.svg: the image
Created src/index.html: its page
Created src/index.js: starts the app
Changed package.json:
  - remove "main", which names no file, since Parcel would build a library
  - add the script "start"
  - add the script "build"
  - add parcel ^2.16.4
  - add elm 0.19.1-6
Created .gitignore: ignore node_modules/, elm-stuff/, .parcel-cache/, dist/
Created .parcelrc: extend parcel-config-elm
To install the packages, run: npm install
Then run "parcel-elm init" again, to have the compiler make elm.json.

To develop: npm start
To ship:    npm run build
`);
});

test('order, indentation, line endings, permissions and links stay', () => {
  const lines = (...each: string[]) => each.join('\r\n');
  const app = before({
    ...elmProject(),
    'package.json': lines(
      '{',
      '\t"scripts": {"test": "x"},',
      '\t"devDependencies": {',
      '\t\t"zod": "1",',
      '\t\t"ajv": "1"',
      '\t}',
      '}',
    ),
    '../ignored.txt': lines('# Ours', '/node_modules', '**/elm-stuff/*', '!dist'),
  }).link('.gitignore', '../ignored.txt');
  chmodSync(app.path('package.json'), 0o600);
  init(app);
  expect(app.read('package.json')).toBe(
    lines(
      '{',
      '\t"scripts": {"test": "x", "start": "parcel src/index.html", "build": "parcel build src/index.html"},',
      '\t"devDependencies": {',
      '\t\t"zod": "1",',
      '\t\t"ajv": "1",',
      '\t\t"parcel": "^2.16.4",',
      `\t\t"elm": "${ELM_RELEASE}"`,
      '\t}',
      '}',
    ),
  );
  expect(app.read('.gitignore')).toBe(
    lines('# Ours', '/node_modules', '**/elm-stuff/*', '!dist', '.parcel-cache/', ''),
  );
  expect(statSync(app.path('package.json')).mode & 0o777).toBe(0o600);
  expect(lstatSync(app.path('.gitignore')).isSymbolicLink()).toBe(true);
});

test('a file is saved as UTF-8 only where its reader needs that', () => {
  const app = before({
    'elm.json': `\uFEFF${JSON.stringify(elmJson())}`,
    'src/Main.elm': counter('Main'),
    'package.json': Buffer.from('\uFEFF{ "author": "Zoë" }', 'utf16le'),
    '.gitignore': Buffer.from('café\n', 'latin1'),
  });
  expect(init(app)).toContain(
    'Changed elm.json: save it as plain UTF-8, since Elm cannot read UTF-8 with a byte order mark',
  );
  expect(app.read('elm.json')).toBe(JSON.stringify(elmJson()));
  expect(manifestOf(app).author).toBe('Zoë');
  expect(contentsOf(app)['.gitignore']).toMatch(/^café\nnode_modules/);
});

test("no file or script of the user's is replaced", () => {
  const scripts = { start: 'node server.js', 'start:parcel': 'mine', postbuild: 'deploy' };
  const app = before({
    'package.json': { scripts },
    'src/index.js': '1',
    'src/logo.svg': '2',
    'web/a': '3',
    'dist/index.html': '4',
  });
  const untouched = contentsOf(app);
  init(app);
  expect(changedSince(untouched, app).filter((file) => file in untouched)).toEqual(['package.json']);
  expect(manifestOf(app).scripts).toEqual({
    ...scripts,
    'start:parcel-2': 'parcel web-2/index.html --dist-dir dist-parcel',
    'build:parcel': 'parcel build web-2/index.html --dist-dir dist-parcel',
  });
  expect(app.read('src/Main.elm')).toContain('"url:./logo-2.svg"');
  expect(app.read('web-2/index.js')).toContain("from '../src/Main.elm'");
});

test('fields that mean something to other tools stay, and Parcel is told to pass over them', () => {
  const app = before({
    ...elmProject(),
    'index.js': '',
    'package.json': { main: 'index.js', module: 'index.ts' },
  });
  init(app);
  expect(manifestOf(app)).toMatchObject({
    main: 'index.js',
    module: 'index.ts',
    targets: { main: false, module: false },
  });
});

test.each([
  [
    "// Ours\n{\n  extends: '@parcel/config-default', // base\n  transformers: {\n    '*.elm': ['@parcel/transformer-elm'],\n  },\n}",
    '// Ours\n{\n  extends: "parcel-config-elm", // base\n}',
  ],
  [
    '{ "extends": "@parcel/config-webextension", "transformers": { "*.elm": ["./mine.cjs", "@parcel/transformer-elm"] } }',
    '{ "extends": ["@parcel/config-webextension", "parcel-config-elm/plugins"], "transformers": { "*.elm": ["./mine.cjs", "..."] } }',
  ],
  [
    '{ "extends": ["@parcel/config-default"], "resolvers": ["parcel-resolver-elm-bundle", "..."], "reporters": ["mine"] }',
    '{ "extends": ["parcel-config-elm"], "resolvers": ["..."], "reporters": ["mine", "..."] }',
  ],
  [
    '{ "extends": ["@parcel/config-default", "other"], "resolvers": ["@parcel/resolver-glob", "@parcel/resolver-default"] }',
    '{ "extends": ["@parcel/config-default", "other", "parcel-config-elm/plugins"], "resolvers": ["@parcel/resolver-glob", "..."] }',
  ],
])('the .parcelrc %j is mended', (text, expected) => {
  const app = official({ '.parcelrc': text });
  init(app);
  expect(app.read('.parcelrc')).toBe(expected);
});

test("from the official transformer, only .parcelrc and the dependencies change, and Parcel's parts stay together", () => {
  const kept = { main: 'dist/main.js', '@parcel/transformer-elm': { debug: false } };
  const app = official().write({
    'package.json': {
      ...kept,
      dependencies: { '@parcel/transformer-elm': '2.8.3', '@parcel/watcher': '^2.1.0' },
      devDependencies: { '@parcel/transformer-sass': '2.8.3', elm: '0.19.0-no-deps', parcel: '^2.8.3' },
    },
  });
  const untouched = contentsOf(app);
  init(app);
  expect(changedSince(untouched, app)).toEqual(['.parcelrc', 'package.json']);
  expect(manifestOf(app)).toEqual({
    ...kept,
    dependencies: { '@parcel/watcher': '^2.1.0' },
    devDependencies: { '@parcel/transformer-sass': '2.16.4', elm: ELM_RELEASE, parcel: '^2.16.4' },
  });
});

test.each([
  ['0.19.1', {}, '0.19.1-6'],
  ['0.19.2', {}, '0.19.2-0'],
  ['0.19.3', { devDependencies: { elm: '^0.19.1-5' } }, '0.19.3-0'],
  ['0.19.1', { devDependencies: { elm: '^0.19.1-5' } }, '^0.19.1-5'],
  ['0.19.1', { 'parcel-elm': { compiler: 'lamdera' } }, undefined],
])('Elm %s, with %j, gets the compiler %s', (version, manifest, expected) => {
  const app = before({ ...elmProject(), 'elm.json': elmJson({ version }), 'package.json': manifest });
  init(app);
  expect(manifestOf(app).devDependencies.elm).toBe(expected);
});

test.each([
  ['a script', 'x', '0.19.1-6'],
  ['the binary', 'x'.repeat(2_000_000), '^0.19.1-5'],
])('where the installed elm@0.19.1 holds %s, it is replaced or kept', (_, program, expected) => {
  const app = before({
    ...elmProject(),
    'elm.json': elmJson({ version: '0.19.1' }),
    'package.json': { devDependencies: { elm: '^0.19.1-5' } },
    'node_modules/elm/package.json': { name: 'elm', version: '0.19.1' },
    'node_modules/elm/bin/elm': program,
  });
  init(app);
  expect(manifestOf(app).devDependencies.elm).toBe(expected);
});

test('modules without a main get no example beside them', () => {
  const app = before({ 'elm.json': elmJson(), 'src/Main.elm': 'module Main exposing (x)\n\nx = 1' });
  expect(leftToDo(init(app))).toEqual([
    'No module has a main. Add one, and run "parcel-elm init" again to get a page for it.',
  ]);
  init(app.write({ 'src/Main.elm': counter('Main') }));
  expect(manifestOf(app).scripts.start).toBe('parcel src/index.html');
});
