import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMPILER, elmJson, npmCompiler, OFFLINE_HOME } from '../../../../test/support/elm';
import { nodeEntry, workerMain } from '../../../../test/support/elm-sources';
import { buildAndRun, FOR_NODE } from '../../../../test/support/node-target';
import { build, buildErrors } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';
import { Spy } from '../../../../test/support/spy';

const basic = () => project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });

test.each([
  [
    { extraSource: {} },
    'There is no option "extraSource".\nat package.json:5:5\nhint: Did you mean "extraSources"?',
  ],
  [
    { debug: { developement: true } },
    'There is no option "developement".\nat package.json:6:7\nhint: Did you mean "development"?',
  ],
  [
    { optimize: 'yes' },
    '"optimize" must be true, false, or an object with "development" or "production".\nat package.json:5:17',
  ],
  [{ bundles: { pages: './src/Main.elm' } }, '"pages" must be a list.\nat package.json:6:16'],
  [
    { debug: true, optimize: true },
    '"debug" and "optimize" are both on in production, but Elm can do only one of them.\nat package.json:5:14\nat package.json:6:17\nhint: Set them for each mode, as in "debug": { "development": true }.',
  ],
  [
    { elmJson: './elm.jsno' },
    '"elmJson" names ./elm.jsno, which does not exist.\nat package.json:5:16\nhint: Did you mean "./elm.json"?',
  ],
])('the wrong options %j point at their line', async (options, message) => {
  expect(await buildErrors(basic().options(options), FOR_NODE)).toBe(message);
});

test.each([
  [{}, 'production', {}, '--optimize'],
  [{}, 'development', {}, '--debug'],
  [{ debug: false }, 'development', {}, ''],
  [{ debug: true }, 'production', {}, '--debug'],
  [{ debug: { development: true } }, 'production', {}, '--optimize'],
  [{ optimize: true }, 'development', {}, '--optimize'],
  [{ optimize: { production: false } }, 'production', {}, ''],
  [{ optimize: true }, 'production', { shouldOptimize: false }, '--optimize'],
] as const)('%j in %s with %j compiles with "%s"', async (options, mode, target, flag) => {
  const app = basic().options(options);
  const spy = new Spy(app);
  expect(await buildAndRun(app, { mode, target })).toEqual(['Main']);
  expect(spy.compiles[0].args.filter((arg) => /^--(debug|optimize)$/.test(arg)).join()).toBe(flag);
});

describe('the compiler', () => {
  test.each(['./tools/my elm', 'lamdera'])('can be named as %s', async (compiler) => {
    const app = basic().remove('node_modules/.bin/elm').options({ compiler });
    app.install('tools/my elm', COMPILER).install('node_modules/.bin/lamdera', COMPILER);
    expect(await buildAndRun(app)).toEqual(['Main']);
  });

  test('is the first whose version fits elm.json, for each Elm project of an app', async () => {
    const app = project({
      'elm.json': elmJson({ version: '0.19.1', offline: true }),
      'src/Main.elm': workerMain('Main'),
      'newer/elm.json': elmJson({ version: '0.19.2', offline: true }),
      'newer/src/Newer.elm': workerMain('Newer'),
      ...nodeEntry('./Main.elm', '../newer/src/Newer.elm'),
    });
    app.install('node_modules/.bin/elm', npmCompiler('0.19.1'));
    app.install('../a/elm', npmCompiler('0.19.3')).install('../b/elm', npmCompiler('0.19.2'));
    const env = { PATH: [app.path('../a'), app.path('../b')].join(delimiter), ELM_HOME: OFFLINE_HOME };
    expect(await buildAndRun(app, { env })).toEqual(['Main', 'Newer']);
  });
});

test('elmJson names an elm.json that is not above the sources', async () => {
  const app = basic().remove('elm.json').options({ elmJson: './config/elm.json' });
  app.write({ 'config/elm.json': elmJson({ sourceDirectories: ['../src'] }) });
  expect(await buildAndRun(app)).toEqual(['Main']);
});

test('editing the options rebuilds from the cache', async () => {
  const app = basic().write({ 'src/A.elm': workerMain('A') });
  await build(app, FOR_NODE);
  app.options({ extraSources: { './src/Main.elm': ['./src/A.elm'] } });
  expect(await buildAndRun(app)).toEqual(['A', 'Main']);
});
