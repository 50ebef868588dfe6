import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { nodeEntry, START, staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { runNode } from '../../../../../test/support/node';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { build, buildErrors } from '../../../../../test/support/parcel';
import { example, project } from '../../../../../test/support/project';
import { expectSeveralMains } from '../../../../../test/support/several-mains';

test('several mains share a page in production without scope hoisting', async () => {
  const app = example('several-mains');
  await build(app, { target: { shouldScopeHoist: false } });
  await expectSeveralMains(app, { hasDebugger: false });
});

test('--no-optimize does not use the --optimize of Elm', async () => {
  // Debug.toString shows a record's fields only without --optimize.
  const app = project({
    'src/Main.elm': workerMain('Main', 'Debug.toString { field = 1 }'),
    ...nodeEntry('./Main.elm'),
  });
  expect(await buildAndRun(app, { target: { shouldOptimize: false } })).toEqual(['{ field = 1 }']);
});

test('a library target exports Elm, as an ES module and as CommonJS', async () => {
  const app = project({ 'src/Main.elm': workerMain('Main'), 'src/Aaa.elm': workerMain('Aaa') });
  app
    .manifest({ main: 'dist/main.cjs', module: 'dist/main.mjs' })
    .options({ extraSources: { './src/Main.elm': ['./src/Aaa.elm'] } });
  await build(app, { entries: 'src/Main.elm' });
  expect(runNode(app, '-e', `${START}start(require('./dist/main.cjs').Elm)`)).toBe('Aaa\nMain');
  expect(runNode(app, '-e', `${START}import('./dist/main.mjs').then(({ Elm }) => start(Elm))`)).toBe(
    'Aaa\nMain',
  );
});

test.each(['production', 'development'] as const)(
  'a classic script element gives the global Elm in %s',
  async (mode) => {
    const app = project({
      'src/Main.elm': staticMain('Main', '"from a script"'),
      'src/index.html': `<div id="app"></div><script src="./Main.elm"></script><script>Elm.Main.init({ node: document.getElementById('app') })</script>`,
    });
    await build(app, { mode });
    await (await openBuilt(app)).shows('from a script');
  },
);

test('a .parcelrc that leaves the resolver out is told so', async () => {
  const app = project({
    '.parcelrc': { extends: 'parcel-config-elm', resolvers: ['./default-resolver.cjs'] },
    'default-resolver.cjs': `module.exports = require(${JSON.stringify(import.meta.resolve('@parcel/resolver-default').slice(7))});`,
    'src/Main.elm': workerMain('Main'),
    ...nodeEntry('./Main.elm'),
  });
  expect(await buildErrors(app, FOR_NODE)).toContain("parcel-elm's resolver is not in use");
});
