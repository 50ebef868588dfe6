import { describe, expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { constant, nodeEntry, START, workerMain } from '../../support/elm-sources';
import { expectEachImportsMains, importingEach } from '../../support/import-table';
import { project } from '../../support/project';
import { said } from '../../support/said';
import { Spy } from '../../support/spy';
import { build, buildAfter, buildAndRun, buildErrors, FOR_NODE, shareProcesses, watch } from '../bundler';
import { sampled } from '../depth';

shareProcesses();

const mains = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`src/${name.replaceAll('.', '/')}.elm`, workerMain(name)]));

test.each(sampled(['production', 'development'] as const))(
  'every spelling of a group is one module and one compile in %s',
  async (mode) => {
    const spellings = [
      './Main.elm?with=./A.elm&with=./Widgets/B.elm',
      './Main.elm?with=./Widgets/B.elm&with=./A.elm',
      './Main.elm?with=A.elm&with=Widgets/B.elm',
      './Main.elm?with=./A.elm&with=./A.elm&with=./Main.elm&with=./Widgets/B.elm',
      './Main.elm?with=./A.elm,./Widgets/B.elm',
      './A.elm?with=./Main.elm,./Widgets/B.elm',
      './Widgets/B.elm?with=../A.elm,../Main.elm',
      './Main.elm?with=./{A,Main}.elm,./Widgets/*.elm',
      'main-app?with=second-app,./Widgets/B.elm',
      '../linked/Main.elm?with=./A.elm,../linked/Widgets/B.elm',
      './Main.elm?with=.%2FA.elm&with=./Widgets/B.elm',
    ];
    const app = project({
      ...mains('Main', 'A', 'Widgets.B'),
      'other/folder.js': `export { Elm } from '../src/Main.elm?with=../src/A.elm,./Widgets/B.elm';`,
      'src/index.js': `${START}
      ${[...spellings, '../other/folder.js'].map((each, index) => `import { Elm as E${index} } from '${each}';`).join('\n')}
      console.log(new Set([${spellings.map((_, index) => `E${index}`)}, E${spellings.length}]).size);
      start(E0);`,
    });
    app.link('linked', app.path('src'));
    const aliases = { 'main-app': './src/Main.elm', 'second-app': './src/A.elm' };
    const spy = new Spy(app);
    const env = { PARCEL_ELM_NO_DEBUG: '1' };
    expect(await buildAndRun(app, { mode, env, aliases })).toEqual(['1', 'A', 'Main', 'Widgets.B']);
    expect(spy.compiles).toHaveLength(1);
  },
);

test('an alias without .elm in its name gets the extras of its target', async () => {
  const app = project({ ...mains('Main', 'A'), ...nodeEntry('app') });
  app.options({ extraSources: { './src/Main.elm': ['./src/A.elm'] } });
  expect(await buildAndRun(app, { aliases: { app: './src/Main.elm' } })).toEqual(['A', 'Main']);
});

test('mains in node_modules join a group', async () => {
  const app = project({
    ...mains('Main'),
    'node_modules/kit/package.json': { name: 'kit' },
    'node_modules/kit/elm/Kit.elm': workerMain('Kit'),
    'elm.json': elmJson({ sourceDirectories: ['src', 'node_modules/kit/elm'] }),
    ...nodeEntry('./Main.elm?with=kit/elm/Kit.elm', 'kit/elm/Kit.elm'),
  });
  expect(await buildAndRun(app)).toEqual(['Kit', 'Kit', 'Main']);
});

test('paths with plus signs, spaces, brackets and non-ASCII letters work, also under LC_ALL=C', async () => {
  const folders = ['c++', 'my apps', 'größe (1)'];
  const app = project(
    {
      'elm.json': elmJson({ sourceDirectories: folders }),
      'c++/A.elm': workerMain('A'),
      'my apps/B.elm': workerMain('B'),
      'größe (1)/Über.elm': workerMain('Über', '"ü"').replaceAll('sayÜber', 'sayU'),
      ...nodeEntry(
        '../c++/A.elm?with=../my apps/B.elm,../größe (1)/*.elm',
        '../my apps/B.elm?with=../c++/A.elm',
      ),
    },
    'prøject 日本',
  );
  expect(await buildAndRun(app, { env: { LC_ALL: 'C', LANG: 'C' } })).toEqual(['A', 'A', 'B', 'B', 'ü']);
});

test('a glob follows the files that match it', async () => {
  const app = project({
    ...mains('Main', 'Widgets.A'),
    'src/Widgets/Helper.elm': constant('Widgets.Helper', 'no main here'),
    ...nodeEntry('./Main.elm?with=./Widgets/*.elm'),
  });
  const options = { ...FOR_NODE, env: { PARCEL_ELM_NO_DEBUG: '1' } };
  const watcher = await watch(app, options);
  expect(said(app)).toEqual(['Main', 'Widgets.A']);
  await buildAfter(watcher, () => app.write(mains('Widgets.B')));
  await expect.poll(() => said(app)).toEqual(['Main', 'Widgets.A', 'Widgets.B']);
  await buildAfter(watcher, () => app.remove('src/Widgets/A.elm'));
  await expect.poll(() => said(app)).toEqual(['Main', 'Widgets.B']);
  await watcher.stop();

  await build(app, FOR_NODE);
  app.write(mains('Widgets.C'));
  expect(await buildAndRun(app)).toEqual(['Main', 'Widgets.B', 'Widgets.C']);
});

test('an import gives the mains that its spelling and the options name', async () => {
  const app = importingEach(
    'parcel-elm',
    (specifier, name) => `import { Elm as ${name} } from '${specifier}';`,
  );
  await expectEachImportsMains(app, () => build(app, FOR_NODE));
});

describe('a wrong member points at what named it', () => {
  const files = {
    ...mains('Main', 'Widget'),
    'src/Helper.elm': constant('Helper', ''),
    'other/elm.json': elmJson(),
    'other/src/Far.elm': workerMain('Far'),
  };
  const entry = (specifier: string) => ({
    'src/index.js': `\nimport { Elm } from '${specifier}';\nconsole.log(Elm);`,
  });

  test.each(
    sampled([
      ['./Mian.elm', './Mian.elm does not exist.', 'Did you mean "./Main.elm"?'],
      ['./Main.elm?with=./Widgt.elm', './Widgt.elm does not exist.', 'Did you mean "./Widget.elm"?'],
      ['./Main.elm?with=./widget.elm', './widget.elm does not exist.', 'Did you mean "./Widget.elm"?'],
      [
        './Main.elm?with=./None/*.elm',
        './None/*.elm matches no file.',
        'Paths here are relative to Main.elm.',
      ],
      [
        './Main.elm?with=./Helper.elm',
        './Helper.elm has no main, so it cannot be one of a group.',
        'List only modules that define main. Elm finds the modules that they import by itself.',
      ],
      [
        './Main.elm?with=../other/src/Far.elm',
        './other/src/Far.elm belongs to ./other/elm.json, but ./src/Main.elm belongs to ./elm.json.',
        'The mains of a group share one elm.json. Import these two separately.',
      ],
      [
        'elm-bundle:pages',
        'package.json declares no bundle "pages".',
        'Declare it: "parcel-elm": { "bundles": { "pages": ["./src/Main.elm"] } }',
      ],
    ]),
  )('%s', async (specifier, message, hint) => {
    const app = project({ ...files, ...entry(specifier) });
    expect(await buildErrors(app, FOR_NODE)).toBe(`${message}\nat src/index.js:2:21\nhint: ${hint}`);
  });

  test('in package.json, and mending it rebuilds', async () => {
    const app = project({ ...files, ...nodeEntry('./Main.elm') });
    app
      .options({ extraSources: { './src/Main.elm': ['./src/Widget.elm', './Src/Extra.elm'] } })
      .write(mains('Extra'));
    expect(await buildErrors(app, FOR_NODE)).toBe(
      './Src/Extra.elm does not exist.\nat package.json:8:9\nhint: Did you mean "./src/Extra.elm"?',
    );
    const watcher = await watch(app, { ...FOR_NODE, env: { PARCEL_ELM_NO_DEBUG: '1' } });
    await buildAfter(watcher, () => app.edit('package.json', 'Src', 'src'));
    expect(said(app)).toEqual(['Extra', 'Main', 'Widget']);
  });
});
