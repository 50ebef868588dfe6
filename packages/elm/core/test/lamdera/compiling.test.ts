import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import lockfile from 'proper-lockfile';
import { expect, test } from 'vitest';
import { workerMain } from '../../../../../test/support/elm-sources';
import { FIRST_SAYING } from '../../../../../test/support/every-build';
import type { Folder } from '../../../../../test/support/folder';
import { lamderaCompiler, withLamdera } from '../../../../../test/support/lamdera';
import { LIBRARY } from '../../../../../test/support/library-source';
import { parcelElm, runNode } from '../../../../../test/support/node';
import { make } from '../../../../../test/support/plain-make.cjs';
import { project } from '../../../../../test/support/project';
import { unknownBodiesIn, usingAll } from '../../../../../test/support/replaced-functions';

const { compile } = createRequire(import.meta.url)('../../../../parcel/config/compile.cjs');

const PRINT_LIBRARY = `import('./lib.mjs').then((lib) => console.log(JSON.stringify([
  Object.keys(lib).filter((name) => name.startsWith('w3_')),
  lib.size(lib.single(1)),
  lib.names(lib.push({ x: 2, longerName: 'second' }, lib.points())),
  lib.counts({ a: 1 }),
])))`;

test.each([[[]], [['--optimize']]])('a library offers its own values, and no codecs, with %j', (flags) => {
  const app = withLamdera(project(LIBRARY));
  app.edit('src/Lib.elm', 'delete = True', 'delete = True\nw3_encode_byHand = 3');
  expect(parcelElm(app, 'build', 'src/Lib.elm', ...flags, '--out', 'lib.mjs').stderr).toBe('');
  expect(JSON.parse(runNode(app, '-e', PRINT_LIBRARY))).toEqual([
    ['w3_encode_byHand'],
    1,
    ['first', 'second'],
    { a: 2 },
  ]);
  expect(parcelElm(app, 'types', 'src/Lib.elm').stderr).toBe('');
  expect(app.read('src/Lib.elm.d.ts').match(/w3_\w+/g)).toEqual(['w3_encode_byHand']);
});

/** Builds while another build has ELM_HOME locked, which ends as soon as this one says that it waits. */
async function buildBesideAnother(app: Folder) {
  const home = app.env.ELM_HOME;
  const release = await lockfile.lock(home, { lockfilePath: `${home}/parcel-elm.lock` });
  let waited: Promise<void>;
  const { ok } = await compile({
    cwd: app.root,
    files: ['src/Main.elm'],
    env: { ...process.env, ...app.env },
    onProgress(message) {
      if (message === `Waiting for another Elm build that uses ${home}...`) waited = release();
    },
  });
  await (waited ?? release());
  return { ok, hasWaited: waited !== undefined };
}

test.each(['lamdera', 'elm'])('with its packages built, Lamdera named %s needs no lock', async (name) => {
  const app = withLamdera(project({ 'src/Main.elm': workerMain('Main') }));
  if (name === 'elm')
    app.remove('node_modules/.bin/lamdera').install('node_modules/.bin/elm', lamderaCompiler()).options({});
  expect(await buildBesideAnother(app)).toEqual({ ok: true, hasWaited: false });
});

test('Lamdera waits for the lock if only Elm has built a package', async () => {
  const app = withLamdera(project({ 'src/Main.elm': workerMain('Main') }));
  for (const file of app.list('../home').filter((each) => each.endsWith('.x.dat')))
    cpSync(app.path('../home', file), app.path('../home', file.replace('.x.dat', '.dat')));
  app.remove('../home/0.19.1/packages/elm/url/1.0.0/artifacts.x.dat');
  expect(await buildBesideAnother(app)).toMatchObject({ hasWaited: true });
});

test('the scripts that Lamdera copies into its output are never stale', () => {
  const app = withLamdera(project({ 'src/Main.elm': workerMain('Main') }));
  const run = `globalThis.window = {}; import('./elm.mjs').then(() => window.elmPkgJsIncludes.init())`;
  for (const text of ['added', 'edited']) {
    app.write({ 'elm-pkg-js/say.js': `exports.init = () => console.log('${text}');` });
    expect(parcelElm(app, 'build', 'src/Main.elm', '--out', 'elm.mjs').stderr).toBe('');
    expect(runNode(app, '-e', run)).toBe(text);
  }
});

test('every function but its own == is replaced, and gives its results', () => {
  const app = withLamdera(usingAll([0, 1, 2, 3, 150, 10_000]));
  make(lamderaCompiler(), app, ['src/Main.elm', '--optimize', '--output=raw.js']);
  expect(Object.keys(unknownBodiesIn(app.read('raw.js')))).toEqual(['_Utils_eq']);
  expect(parcelElm(app, 'build', 'src/Main.elm', '--optimize', '--out', 'elm.mjs').stderr).toBe('');
  const said = (loading: string) =>
    JSON.parse(
      runNode(
        app,
        '-e',
        `${loading}.then(({ Elm }) => (${FIRST_SAYING})(Elm)).then(JSON.stringify).then(console.log)`,
      ),
    );
  expect(said("import('./elm.mjs')")).toEqual(said("Promise.resolve(require('./raw.js'))"));
});
