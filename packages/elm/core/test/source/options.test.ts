// What Parcel has to do with the options. options.quick.test.ts has the rest.
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { elmJson, npmCompiler, OFFLINE_HOME } from '../../../../../test/support/elm';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { build, buildErrors } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';

const basic = () => project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });

test('a wrong option fails the build, and points at its line', async () => {
  expect(await buildErrors(basic().options({ extraSource: {} }), FOR_NODE)).toBe(
    'There is no option "extraSource".\nat package.json:5:5\nhint: Did you mean "extraSources"?',
  );
});

test.each([
  [{}, 'production', {}, '--optimize'],
  [{}, 'development', {}, '--debug'],
  [{ optimize: true }, 'production', { shouldOptimize: false }, '--optimize'],
] as const)('%j in %s with %j compiles with "%s"', async (options, mode, target, flag) => {
  const app = basic().options(options);
  const spy = new Spy(app);
  expect(await buildAndRun(app, { mode, target })).toEqual(['Main']);
  expect(spy.compiles[0].args.filter((arg) => /^--(debug|optimize)$/.test(arg)).join()).toBe(flag);
});

test('the compiler is the first whose version fits elm.json, for each Elm project of an app', async () => {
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

test('editing the options rebuilds from the cache', async () => {
  const app = basic().write({ 'src/A.elm': workerMain('A') });
  await build(app, FOR_NODE);
  app.options({ extraSources: { './src/Main.elm': ['./src/A.elm'] } });
  expect(await buildAndRun(app)).toEqual(['A', 'Main']);
});
