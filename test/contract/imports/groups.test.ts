import { describe, expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { constant, nodeEntry, START, workerMain } from '../../support/elm-sources';
import { buildAndRun, FOR_NODE, said } from '../../support/node-target';
import { runNode } from '../../support/node';
import { build, buildErrors, watch } from '../../support/parcel';
import { project } from '../../support/project';
import { Spy } from '../../support/spy';

const mains = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`src/${name.replaceAll('.', '/')}.elm`, workerMain(name)]));

test.each(['production', 'development'] as const)(
  'every spelling of a group is one asset and one compile in %s',
  async (mode) => {
    const spellings = [
      './Main.elm?with=./A.elm&with=./Widgets/B.elm',
      './Main.elm?with=./Widgets/B.elm&with=./A.elm',
      './Main.elm?with=A.elm&with=Widgets/B.elm',
      './Main.elm?with=./A.elm&with=./A.elm&with=./Main.elm&with=./Widgets/B.elm',
      './Main.elm?with=./A.elm,./Widgets/B.elm',
      './A.elm?with=./Main.elm,./Widgets/B.elm',
      './Widgets/B.elm?with=../A.elm,../Main.elm',
      '~/src/Main.elm?with=~/src/A.elm,/src/Widgets/B.elm',
      '/src/Main.elm?with=./{A,Main}.elm,./Widgets/*.elm',
      'main-app?with=second-app,./Widgets/B.elm',
      '@elm/Main.elm?with=@elm/A.elm,@elm/Widgets/B.elm',
      '../linked/Main.elm?with=./A.elm,../linked/Widgets/B.elm',
      './Main.elm?with=.%2FA.elm&with=./Widgets/B.elm',
    ];
    const app = project({
      ...mains('Main', 'A', 'Widgets.B'),
      'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@elm/*': ['./src/*'] } } },
      'other/folder.js': `export { Elm } from '../src/Main.elm?with=../src/A.elm,./Widgets/B.elm';`,
      'src/index.ts': `${START}
      ${[...spellings, '../other/folder.js'].map((each, index) => `import { Elm as E${index} } from '${each}';`).join('\n')}
      console.log(new Set([${spellings.map((_, index) => `E${index}`)}, E${spellings.length}]).size);
      start(E0);`,
    });
    app.link('linked', app.path('src')).manifest({
      alias: { 'main-app': './src/Main.elm', 'second-app': './src/A.elm' },
    });
    const spy = new Spy(app);
    const env = { PARCEL_ELM_NO_DEBUG: '1' };
    expect(await buildAndRun(app, { entries: 'src/index.ts', mode, env })).toEqual([
      '1',
      'A',
      'Main',
      'Widgets.B',
    ]);
    expect(spy.compiles).toHaveLength(1);
  },
);

test('an alias without .elm in its name gets the extras of its target', async () => {
  const app = project({ ...mains('Main', 'A'), ...nodeEntry('app') });
  app
    .manifest({ alias: { app: './src/Main.elm' } })
    .options({ extraSources: { './src/Main.elm': ['./src/A.elm'] } });
  expect(await buildAndRun(app)).toEqual(['A', 'Main']);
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
  const parcel = await watch(app, options);
  expect(said(app)).toEqual(['Main', 'Widgets.A']);
  await parcel.after(() => app.write(mains('Widgets.B')));
  await expect.poll(() => said(app)).toEqual(['Main', 'Widgets.A', 'Widgets.B']);
  await parcel.after(() => app.remove('src/Widgets/A.elm'));
  await expect.poll(() => said(app)).toEqual(['Main', 'Widgets.B']);
  await parcel.stop();

  await build(app, FOR_NODE);
  app.write(mains('Widgets.C'));
  expect(await buildAndRun(app)).toEqual(['Main', 'Widgets.B', 'Widgets.C']);
});

describe('what an import gives', () => {
  const table = {
    './Alone.elm': 'Alone',
    './Main.elm': 'A,B,Main',
    './A.elm': 'A',
    './Main.elm?with=./A.elm': 'A,Main',
    './Main.elm?with=./Alone.elm': 'Alone,Main',
    'elm-bundle:pages': 'A,P',
    'elm-bundle:legacy': 'Alone,P',
  };
  test.each(['parcel-elm', '@parcel/transformer-elm'])('with options under %s', async (key) => {
    const imports = Object.keys(table).map(
      (each) => `console.log(Object.keys(require('${each}').Elm).sort().join());`,
    );
    const app = project({ ...mains('Main', 'A', 'B', 'P', 'Alone'), 'src/index.js': imports.join('\n') });
    app.manifest({
      [key]: {
        extraSources: { './src/Main.elm': ['./src/A.elm', 'src/B.elm'] },
        bundles: { pages: ['./src/{A,P}.elm'] },
      },
      'elm-bundle': { legacy: ['./src/P.elm', './src/Alone.elm'] },
    });
    const spy = new Spy(app);
    await build(app, FOR_NODE);
    expect(runNode(app, 'dist/index.js').split('\n')).toEqual(Object.values(table));
    const groups = spy.compiles.map(({ args }) =>
      args
        .filter((arg) => arg.endsWith('.elm'))
        .join()
        .replace(/\.\/src\/|\.elm/g, ''),
    );
    expect(groups.sort()).toEqual(['A,B,Main', 'A,P', 'Alone,Main', 'Alone,P']);
  });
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

  test.each([
    ['./Mian.elm', './Mian.elm does not exist.', 'Did you mean "./Main.elm"?'],
    ['./Main.elm?with=./Widgt.elm', './Widgt.elm does not exist.', 'Did you mean "./Widget.elm"?'],
    ['./Main.elm?with=./widget.elm', './widget.elm does not exist.', 'Did you mean "./Widget.elm"?'],
    ['./Main.elm?with=./None/*.elm', './None/*.elm matches no file.', 'Paths here are relative to Main.elm.'],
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
  ])('%s', async (specifier, message, hint) => {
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
    const parcel = await watch(app, { ...FOR_NODE, env: { PARCEL_ELM_NO_DEBUG: '1' } });
    await parcel.after(() => app.edit('package.json', 'Src', 'src'));
    expect(said(app)).toEqual(['Extra', 'Main', 'Widget']);
  });
});
