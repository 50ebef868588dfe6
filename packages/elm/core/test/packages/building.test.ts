import { cpSync, readdirSync, renameSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ELM_VERSION, elmJson, npmCompiler, OFFLINE_HOME } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import type { Folder } from '../../../../../test/support/folder';
import { withLamdera } from '../../../../../test/support/lamdera';
import {
  addDependency,
  editJson,
  HOME,
  inFolder,
  packageFiles,
  PATCHED,
  patchedApp,
  PUBLISHED,
  saidByPlainMake,
  stateOf,
  words,
  WORDS_ELM,
  WORDS_KERNEL,
} from '../../../../../test/support/local-packages';
import { COMMAND, runNode } from '../../../../../test/support/node';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';
import { serveFolder } from '../../../../../test/support/static-server';
import {
  compile,
  compileAndRun,
  compileErrors,
  OUTPUT,
  workspaceIn,
} from '../../../../../test/support/without-parcel';

const QUICKLY = { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } } as const;

test('a fork reaches the packages that rest on it, but neither ELM_HOME nor a plain elm make', async () => {
  const app = patchedApp('an äpp');
  // A copy that kept this link would have Elm write through it.
  const quotes = `${HOME}/${ELM_VERSION}/packages/someone/quotes/1.0.0`;
  renameSync(app.path(quotes), app.path('../store'));
  app.link(quotes, app.path('../store'));
  expect(await saidByPlainMake(app)).toBe(PUBLISHED);
  const untouched = () =>
    [HOME, '../store', 'vendor', `elm-stuff/${ELM_VERSION}`].map((folder) => stateOf(app, folder));
  const before = untouched();
  expect(await compileAndRun(app)).toEqual([PATCHED]);
  expect(untouched()).toEqual(before);
  // Windows gives most users no right to make one.
  const entries = readdirSync(app.path('elm-stuff'), { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isSymbolicLink())).toEqual([]);

  app.remove(`elm-stuff/${ELM_VERSION}`).edit(WORDS_KERNEL, 'kernel0', 'kernel1');
  expect(await compileAndRun(app, QUICKLY)).toEqual(['(elm0 kernel1)']);
  expect(await saidByPlainMake(app)).toBe(PUBLISHED);

  app.write({ 'vendor/words/src/More.elm': 'module More exposing (more)\nmore = "more"\n' });
  app.write({ [WORDS_ELM]: 'module Words exposing (text)\nimport More\ntext = More.more\n' });
  expect(await compileAndRun(app, QUICKLY)).toEqual(['(more)']);

  app.write(inFolder('other', words('other', 'fork'))).options({ packages: { 'elm/words': '.\\other' } });
  expect(await compileAndRun(app, QUICKLY)).toEqual(['(other fork)']);
  expect(await compileAndRun(app.options({}), QUICKLY)).toEqual([PUBLISHED]);
});

test('private packages come from node_modules, and can need each other and published ones', async () => {
  const app = patchedApp()
    .write({ 'src/Main.elm': workerMain('Main', 'Kit.text', 'import Kit') })
    .write(
      inFolder(
        '../node_modules/@acme/kit/elm',
        packageFiles('acme/kit', 'Kit', 'Base.text ++ "!"', { 'acme/base': 'Base' }),
      ),
    )
    .write(
      inFolder(
        '../base',
        packageFiles('acme/base', 'Base', '"base " ++ Quotes.text', { 'someone/quotes': 'Quotes' }),
      ),
    )
    .edit('../node_modules/@acme/kit/elm/elm.json', '"version": "1.0.0"', '"version": "300.2.1"')
    .options({
      packages: { 'acme/kit': '@acme\\kit\\elm', 'acme/base': 'base', 'elm/words': './vendor/words' },
    });
  app.link('node_modules/base', app.path('../base'));
  addDependency(addDependency(app, 'acme/kit', '300.2.1'), 'acme/base');
  expect(await compileAndRun(app, QUICKLY)).toEqual([`base ${PATCHED}!`]);
  expect(await compileAndRun(app.edit(WORDS_ELM, 'elm0', 'elm1'), QUICKLY)).toEqual(['base (elm1 kernel0)!']);
  expect(app.list('../base')).toEqual(['elm.json', 'src/Base.elm']);
});

test.each([
  [
    'an application whose source directory holds elm-stuff',
    'Lib.elm',
    (app: Folder) => editJson(app, 'elm.json', (json) => (json['source-directories'] = ['.'])),
  ],
  [
    'a package that needs the fork only indirectly',
    'src/Lib.elm',
    (app: Folder) => app.write(packageFiles('me/lib', 'Lib', '', { 'someone/quotes': 'Quotes' })),
  ],
])('a library is built on the fork in %s', async (_, file, setUp) => {
  const app = setUp(patchedApp()).write({
    [file]: 'module Lib exposing (text)\nimport Quotes\ntext = Quotes.text\n',
  });
  app.env.XDG_CACHE_HOME = app.path('../cache');
  // Elm would prefer this one, where a range leaves it the choice.
  const newer = `${HOME}/${ELM_VERSION}/packages/elm/words/1.1.0`;
  app
    .write(inFolder(newer, words('newer', 'newer')))
    .edit(`${newer}/elm.json`, '"version": "1.0.0"', '"version": "1.1.0"');
  const before = stateOf(app, HOME);
  await compile(app, { ...QUICKLY, files: [file] });
  expect(runNode(app, '-e', `import('./${OUTPUT}').then((lib) => console.log(lib.text))`)).toBe(PATCHED);
  expect(stateOf(app, HOME)).toEqual(before);
});

test('builds at once share one compile, and those with other options do not disturb them', async () => {
  const app = patchedApp().write(inFolder('other', words('other', 'fork')));
  const spy = new Spy(app);
  const say = async (options?: object, index = 0): Promise<string> => {
    const workspace = workspaceIn(app, { options });
    const { value } = await workspace.resolvePaths(['./src/Main.elm']);
    const loaded = await workspace.load(value.id, { mode: 'development', makeMode: 'plain' });
    app.write({ [`out${index}.mjs`]: loaded.value.main.code });
    return runNode(
      app,
      '-e',
      `import('./out${index}.mjs').then(({ Elm }) => Elm.Main.init().ports.sayMain.subscribe(console.log))`,
    );
  };
  const settings = [undefined, { packages: { 'elm/words': './other' } }, { packages: {} }, undefined];
  expect(await Promise.all(settings.map(say))).toEqual([PATCHED, '(other fork)', PUBLISHED, PATCHED]);
  expect(spy.overlapped).toBe(false);

  const compiles = spy.compiles.length;
  expect(runNode(app, COMMAND, 'build', 'src/Main.elm', '--out', 'out.mjs')).toBe('Wrote out.mjs');
  expect(app.read('out.mjs')).toContain(app.read('out0.mjs'));
  expect(spy.compiles).toHaveLength(compiles);
});

test('Elm is left to download what is missing, and that serves the next value of the option too', async () => {
  const app = patchedApp();
  const proxy = await serveFolder(app.path('nothing'));
  onTestFinished(proxy.close);
  Object.assign(app.env, { https_proxy: proxy.url, HTTPS_PROXY: proxy.url, no_proxy: '', NO_PROXY: '' });
  const quotes = `${ELM_VERSION}/packages/someone/quotes`;
  cpSync(app.path(HOME, quotes), app.path('../quotes'), { recursive: true });
  const errors = await compileErrors(app.remove(`${HOME}/${quotes}`), QUICKLY);
  expect(errors).toMatch(
    /^Elm could not get the packages that elm.json lists \(TROUBLE VERIFYING DEPENDENCIES\)/,
  );

  // This stands for the download.
  const [, home] = /Packages are kept in <app>\/(.*), and then/.exec(errors);
  cpSync(app.path('../quotes'), app.path(home, quotes), { recursive: true });
  expect(await compileAndRun(app, QUICKLY)).toEqual([PATCHED]);
  app.write(inFolder('other', words('other', 'fork'))).options({ packages: { 'elm/words': './other' } });
  expect(await compileAndRun(app, QUICKLY)).toEqual(['(other fork)']);
  expect(app.exists(`${HOME}/${quotes}`)).toBe(false);
});

test('what a killed compiler has half written is not used', async () => {
  const app = patchedApp();
  // Relative to where the compiler runs.
  const written = ['artifacts.dat', 'docs.json'].map(
    (name) => `home/${ELM_VERSION}/packages/elm/words/1.0.0/${name}`,
  );
  new Spy(
    app
      .edit(WORDS_ELM, '\n\nimport', '\n{-| Words\n@docs text\n-}\nimport')
      .edit(WORDS_ELM, 'text :', '{-| Two -}\ntext :'),
  ).set({ crash: 'kill', crashes: 1, cutsShort: written });
  expect(await compileErrors(app, QUICKLY)).toContain('it was killed by SIGKILL');
  expect(await compileAndRun(app, QUICKLY)).toEqual([PATCHED]);
  const docs = app.list('elm-stuff').find((path) => path.endsWith('docs.json') && path.includes('words'));
  expect(JSON.parse(app.read(`elm-stuff/${docs}`))).toMatchObject([{ name: 'Words' }]);
});

function withElm0192(app: Folder): Folder {
  cpSync(`${OFFLINE_HOME}/0.19.2`, app.path(HOME, '0.19.2'), { recursive: true });
  app.env.ELM_HOME = app.path(HOME);
  return app
    .install('node_modules/.bin/elm', npmCompiler('0.19.2'))
    .write({ 'elm.json': elmJson({ version: '0.19.2', offline: true }) });
}

test.each([
  ['Elm 0.19.2', withElm0192],
  ['Lamdera', withLamdera],
])('%s follows an edit through a package that rests on another', async (_, withCompiler) => {
  const app = withCompiler(project({ 'src/Main.elm': workerMain('Main', 'Kit.text', 'import Kit') }))
    .write(inFolder('vendor/words', words('elm0', 'kernel0')))
    .write(inFolder('kit', packageFiles('acme/kit', 'Kit', 'Words.text', { 'elm/words': 'Words' })));
  editJson(app, 'package.json', (json) => {
    json['parcel-elm'] = {
      ...json['parcel-elm'],
      packages: { 'acme/kit': './kit', 'elm/words': './vendor/words' },
    };
  });
  addDependency(addDependency(app, 'acme/kit'), 'elm/words');
  const before = stateOf(app, HOME);
  expect(await compileAndRun(app, QUICKLY)).toEqual(['elm0 kernel0']);
  expect(await compileAndRun(app.edit(WORDS_ELM, 'elm0', 'elm1'), QUICKLY)).toEqual(['elm1 kernel0']);
  expect(stateOf(app, HOME)).toEqual(before);
});

test('Lamdera still finds the scripts in elm-pkg-js', async () => {
  const app = withLamdera(
    project({ 'src/Main.elm': workerMain('Main') }).options({ packages: { 'elm/words': './words' } }),
  )
    .write(inFolder('words', words('elm0', 'kernel0')))
    .write({ 'elm-pkg-js/say.js': "exports.init = () => console.log('embedded');" });
  await compile(addDependency(app, 'elm/words'), QUICKLY);
  const run = `globalThis.window = {}; import('./${OUTPUT}').then(() => window.elmPkgJsIncludes.init())`;
  expect(runNode(app, '-e', run)).toBe('embedded');
});

test('source maps lead to the folder', async () => {
  const app = patchedApp();
  const workspace = workspaceIn(app);
  const { value } = await workspace.resolvePaths(['./src/Main.elm']);
  const { map } = (
    await workspace.load(value.id, { mode: 'development', makeMode: 'plain', sourceMaps: true })
  ).value.main;
  expect(map.sourcesContent[map.sources.indexOf(WORDS_ELM)]).toBe(app.read(WORDS_ELM));
});
