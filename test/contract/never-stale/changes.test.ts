import { renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { constant, nodeEntry, workerMain } from '../../support/elm-sources';
import type { Folder } from '../../support/folder';
import { project } from '../../support/project';
import { said } from '../../support/said';
import { Spy, writeScript } from '../../support/spy';
import { build, buildAfter, buildAndRun, buildErrors, failed, FOR_NODE, tryBuild, watch } from '../bundler';
import { ofCore, sampled } from '../depth';

const withDep = (imports = 'import Lib.Dep as Dep') =>
  project({
    'elm.json': elmJson({ sourceDirectories: ['src', 'vendor'] }),
    'src/Main.elm': workerMain('Main', 'Dep.value', imports),
    'vendor/Lib/Dep.elm': constant('Lib.Dep', 'old'),
    ...nodeEntry('./Main.elm'),
  });

test.each(
  sampled([
    [
      'a comment between imports',
      (source: string) => source.replace('import', 'import Html\n{- local -}\nimport'),
    ],
    ['a name on the next line', (source: string) => source.replace('import ', 'import\n    ')],
    ['a comment before the module line', (source: string) => `-- licence\n${source}`],
    [
      'CRLF and a long comment',
      (source: string) =>
        source.replace('import', 'import Html\n{- a\n\nb -}\nimport').replaceAll('\n', '\r\n'),
    ],
  ]),
)('a cached build sees an edit behind %s', async (_, reshape) => {
  const app = withDep();
  app.write({ 'src/Main.elm': reshape(app.read('src/Main.elm')) });
  expect(await buildAndRun(app)).toEqual(['old']);
  app.edit('vendor/Lib/Dep.elm', 'old', 'new');
  expect(await buildAndRun(app)).toEqual(['new']);
});

/** Each step, and either what the app then says or how the build then fails. */
const STEPS: [string, (app: Folder) => unknown, string | RegExp][] = [
  ['edit', (app) => app.edit('vendor/Lib/Dep.elm', 'old', 'edited'), 'edited'],
  ['delete', (app) => app.remove('vendor/Lib/Dep.elm'), /MODULE NOT FOUND/],
  ['create elsewhere', (app) => app.write({ 'src/Lib/Dep.elm': constant('Lib.Dep', 'moved') }), 'moved'],
  ['create a twin', (app) => app.write({ 'vendor/Lib/Dep.elm': constant('Lib.Dep', 'twin') }), /AMBIGUOUS/],
  ['rename a folder away', (app) => renameSync(app.path('src/Lib'), app.path('src/Old')), 'twin'],
  [
    'rename a file away',
    (app) => renameSync(app.path('vendor/Lib/Dep.elm'), app.path('vendor/Dep.txt')),
    /MODULE NOT FOUND/,
  ],
  ['rename a folder back', (app) => renameSync(app.path('src/Old'), app.path('src/Lib')), 'moved'],
  ['hide a package module', (app) => app.write({ 'src/Html.elm': constant('Html', '') }), /AMBIGUOUS/],
  ['unhide it', (app) => app.remove('src/Html.elm'), 'moved'],
  ['break elm.json', (app) => app.write({ 'elm.json': '{ "type": ' }), /elm.json is not valid JSON/],
  ['remove elm.json', (app) => app.remove('elm.json'), /There is no elm.json/],
  [
    'list a missing folder',
    (app) => app.write({ 'elm.json': elmJson({ sourceDirectories: ['src', 'later'] }) }),
    /MISSING SOURCE DIRECTORY/,
  ],
  ['create that folder', (app) => app.write({ 'later/.keep': '' }), 'moved'],
  ['break the options', (app) => app.options({ compiler: './nowhere' }), /does not exist/],
  ['mend the options', (app) => app.options({}), 'moved'],
  ['break a module', (app) => app.edit('src/Lib/Dep.elm', '"moved"', '1'), /TYPE MISMATCH/],
  ['mend it', (app) => app.edit('src/Lib/Dep.elm', '1', '"mended"'), 'mended'],
];

describe('every change shows', () => {
  const imports = 'import Html\nimport Lib.Dep as Dep';

  test('in watch mode, with no restart', async () => {
    const app = withDep(imports);
    const watcher = await watch(app, FOR_NODE);
    for (const [name, change, expected] of STEPS) {
      await buildAfter(
        watcher,
        () => change(app),
        (outcome) =>
          typeof expected === 'string' ? !failed(outcome) : expected.test(outcome.errors[0]?.message),
      );
      if (typeof expected === 'string')
        await expect.poll(() => said(app), { message: name }).toEqual([expected]);
    }
  });

  ofCore.test('between cached builds', async () => {
    const app = withDep(imports);
    await build(app, FOR_NODE);
    for (const [name, change, expected] of STEPS) {
      change(app);
      if (typeof expected === 'string') expect(await buildAndRun(app), name).toEqual([expected]);
      else expect(await buildErrors(app, FOR_NODE), name).toMatch(expected);
    }
  });
});

describe('a save while the compiler runs is not lost', () => {
  const saveDuringCompile = async (app: Folder, spy: Spy, compiles: number) => {
    await expect.poll(() => spy.entries).toHaveLength(2 * compiles);
    spy.set({});
    app.write({ 'vendor/Lib/Dep.elm': constant('Lib.Dep', 'saved meanwhile') });
    spy.release();
  };

  test('in watch mode', async () => {
    const app = withDep();
    const spy = new Spy(app);
    await watch(app, FOR_NODE);
    spy.set({ holds: 'after' });
    app.edit('vendor/Lib/Dep.elm', 'old', 'first');
    await saveDuringCompile(app, spy, 2);
    await expect.poll(() => said(app)).toEqual(['saved meanwhile']);
  });

  ofCore.test('by the next cached build', async () => {
    const app = withDep();
    const spy = new Spy(app).set({ holds: 'after' });
    await Promise.all([build(app, FOR_NODE), saveDuringCompile(app, spy, 1)]);
    expect(await buildAndRun(app)).toEqual(['saved meanwhile']);
  });
});

test('a failed build does not rebuild by itself', async () => {
  const app = withDep().write({
    'src/Main.elm': 'module Main exposing (main)\nmain = (',
    'src/other.js': '',
  });
  const spy = new Spy(app);
  const watcher = await watch(app, FOR_NODE);
  await buildAfter(
    watcher,
    () => app.writeAtOnce({ 'src/Main.elm': 'module Main exposing (main)\nmain = [' }),
    failed,
  );
  await buildAfter(watcher, () => app.writeAtOnce({ 'src/Main.elm': workerMain('Main') }));
  expect(spy.compiles).toHaveLength(3);
  expect(watcher.outcomes.length).toBeLessThanOrEqual(4);
});

ofCore.test('a changed compiler or environment variable rebuilds', async () => {
  const app = withDep().options({ debug: true });
  const spy = new Spy(app);
  const development = { ...FOR_NODE, mode: 'development' as const };
  await build(app, development);
  await build(app, { ...development, env: { PARCEL_ELM_NO_DEBUG: '1' } });
  expect(spy.compiles.map(({ args }) => args.includes('--debug'))).toEqual([true, false]);
  writeScript(app, 'node_modules/.bin/elm', 'console.log("0.19.0")');
  expect(await buildErrors(app, { ...development, env: { PARCEL_ELM_NO_DEBUG: '1', PATH: '' } })).toContain(
    'Found 0.19.0',
  );
});

ofCore.test('a compiler on PATH that is replaced rebuilds', async () => {
  const app = withDep();
  app.install('../bin/elm', app.path('node_modules/.bin/elm')).remove('node_modules/.bin/elm');
  const options = { ...FOR_NODE, env: { PATH: app.path('../bin') } };
  await build(app, options);
  writeScript(app, '../bin/elm', 'console.log("0.19.0")');
  expect(failed(await tryBuild(app, options))).toBe(true);
});

describe("an Elm project above the bundler's root", () => {
  const outside = () =>
    project({
      '../elm.json': elmJson({ sourceDirectories: ['app/src', 'shared'] }),
      '../shared/Dep.elm': constant('Dep', 'old'),
      'src/Main.elm': workerMain('Main', 'Dep.value', 'import Dep'),
      ...nodeEntry('./Main.elm?with=../../shared/*.elm'),
      '../shared/A.elm': workerMain('A'),
    }).remove('elm.json');

  ofCore.test('is fresh between cached builds', async () => {
    const app = outside();
    expect(await buildAndRun(app)).toEqual(['A', 'old']);
    app.edit('../shared/Dep.elm', 'old', 'new').write({ '../shared/B.elm': workerMain('B') });
    expect(await buildAndRun(app)).toEqual(['A', 'B', 'new']);
  });

  test('is watched', async () => {
    const app = outside();
    await watch(app, FOR_NODE);
    for (const [from, to] of [
      ['old', 'new'],
      ['new', 'newer'],
    ]) {
      app.edit('../shared/Dep.elm', from, to);
      await expect.poll(() => said(app)).toEqual(['A', to]);
    }
  });
});
