import { expect, test } from 'vitest';
import { constant, workerMain } from '../../../../test/support/elm-sources';
import { project } from '../../../../test/support/project';
import { OUTPUT, runCompiled, workspaceIn } from '../../../../test/support/without-parcel';

const MAINS = {
  'src/Main.elm': workerMain('Main', 'Label.value', 'import Label'),
  'src/Other.elm': workerMain('Other'),
  'src/Label.elm': constant('Label', 'one'),
};
const DEVELOPMENT = { mode: 'development' };

test('every spelling gives one id, which another workspace loads as plain data', async () => {
  const app = project(MAINS).options({ bundles: { solo: ['./src/Other.elm'] } });
  const workspace = workspaceIn(app);
  const idOf = async (specifier: string, importer: string) =>
    (await workspace.resolve(specifier, app.path(importer))).value.id;
  const id = await idOf('./Main.elm?with=./Other.elm', 'src/index.js');
  expect(await idOf('../src/Other.elm?with=./Main.elm', 'lib/index.js')).toEqual(id);
  expect(await idOf('./src/Main.elm?with=./*.elm', 'index.js')).toEqual(id);
  expect((await workspace.resolvePaths(['src/Other.elm', 'src/Main.elm'])).value.id).toEqual(id);
  expect(await idOf('elm-bundle:solo', 'index.js')).toEqual(await idOf('./src/Other.elm', 'index.js'));

  const answer = await workspaceIn(app).load(id, { mode: 'production', sourceMaps: true });
  expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
  expect(answer.value.main.map.sources).toContain('src/Label.elm');
  expect(runCompiled(app.write({ [OUTPUT]: answer.value.main.code }))).toEqual(['Other', 'one']);
});

test('an import that is not of Elm is left to the bundler', async () => {
  const app = project({ 'src/a.js': '' });
  const resolved = (specifier: string) => workspaceIn(app).resolve(specifier, app.path('src/index.js'));
  expect(await resolved('./a.js')).toMatchObject({ ok: true, value: undefined });
  expect(await resolved('kit/Main.elm')).toMatchObject({ ok: true, value: undefined });
  expect((await resolved('./Main.elm')).problems).toMatchObject([{ message: './Main.elm does not exist.' }]);
});

test('a failure is an answer, with all that could mend it', async () => {
  const app = project(MAINS).remove('src/Label.elm');
  const workspace = workspaceIn(app);
  const { id } = (await workspace.resolvePaths(['src/Main.elm'])).value;
  const { problems, watch } = await workspace.load(id, DEVELOPMENT);
  expect(problems).toMatchObject([{ message: 'MODULE NOT FOUND in src/Main.elm' }]);
  expect(watch.files).toEqual(
    expect.arrayContaining(['src/Main.elm', 'elm.json', 'package.json'].map((file) => app.path(file))),
  );
  expect(watch.missing).toContain(app.path('src/Label.elm'));
  expect(workspace.isCurrent(watch)).toBe(true);
  app.write(MAINS);
  expect(workspace.isCurrent(watch)).toBe(false);
});

test('a given option wins over that in package.json, and its paths start at the root', async () => {
  const saying = (word: string) => `module.exports = (code) => code.replace("'one'", "'${word}'");`;
  const app = project({
    ...MAINS,
    'src/package.json': {
      'parcel-elm': { postprocess: './post.cjs', extraSources: { './Main.elm': ['./Other.elm'] } },
    },
    'src/post.cjs': saying('written'),
    'post.cjs': saying('given'),
  });
  const said = async (options: object | undefined) => {
    const workspace = workspaceIn(app, { options });
    const { id } = (await workspace.resolvePaths(['src/Main.elm'])).value;
    return runCompiled(app.write({ [OUTPUT]: (await workspace.load(id, DEVELOPMENT)).value.main.code }));
  };
  expect(await said(undefined)).toEqual(['Other', 'written']);
  expect(await said({ postprocess: './post.cjs' })).toEqual(['Other', 'given']);
  expect(await said({ extraSources: { './src/Other.elm': [] } })).toEqual(['written']);
});

test('a misspelled option is reported as it is in package.json', async () => {
  const app = project(MAINS);
  const { problems } = await workspaceIn(app, { options: { optimise: true } }).resolvePaths(['src/Main.elm']);
  expect(problems).toMatchObject([
    {
      message: 'There is no option "optimise".',
      hints: ['Did you mean "optimize"?'],
      places: [{ file: app.path('the given options') }],
    },
  ]);
});
