import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { nodeEntry, page, START, staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { runNode } from '../../../../../test/support/node';
import { build, buildErrors, type BuildOptions } from '../../../../../test/support/parcel';
import { example, project } from '../../../../../test/support/project';

describe('several mains on a page', () => {
  test.each<[string, BuildOptions, boolean]>([
    ['production', {}, false],
    ['development', { mode: 'development' }, true],
    [
      'development with PARCEL_ELM_NO_DEBUG',
      { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } },
      false,
    ],
    ['production without scope hoisting', { target: { shouldScopeHoist: false } }, false],
  ])('%s', async (_, options, hasDebugger) => {
    const app = example('several-mains');
    await build(app, options);
    const tab = await openBuilt(app);
    await tab.page.click('text=Pears');
    await tab.shows('You have: Pears', '#basket');
    await tab.shows('Three Elm apps', 'footer');
    expect(await tab.page.evaluate('typeof Elm')).toBe('undefined');
    expect(tab.console).toEqual([]);
    // The debugger's button is the one thing with a fixed position.
    expect((await tab.page.locator('[style*="position: fixed"]').count()) > 0).toBe(hasDebugger);
  });
});

// Debug.toString shows a record's fields only without --optimize, which in turn refuses it.
const showsFields = workerMain('Main', 'Debug.toString { field = 1 }');

test('production uses --optimize, and --no-optimize does not', async () => {
  const app = project({ 'src/Main.elm': showsFields, ...nodeEntry('./Main.elm') });
  expect(await buildErrors(app, FOR_NODE)).toContain('cannot optimize code that uses the Debug module');
  expect(await buildAndRun(app, { target: { shouldOptimize: false } })).toEqual(['{ field = 1 }']);
});

test('require, the default export and nested names work in Node', async () => {
  const app = project({
    'src/Page.elm': workerMain('Page'),
    'src/Page/Home.elm': workerMain('Page.Home'),
    'src/index.js': `${START}import App from './Page.elm';
      start(App.Elm);
      const { Elm } = require('./Page.elm?with=./Page/Home.elm');
      console.log(typeof Elm.Page.init, typeof Elm.Page.Home.init, typeof globalThis.Elm);
      start(Elm.Page.Home.init && { init: Elm.Page.Home.init });`,
  });
  expect(await buildAndRun(app)).toEqual(['Page', 'Page.Home', 'function function undefined']);
});

test.each(['production', 'development'] as const)('a web worker runs in %s', async (mode) => {
  const app = project({
    'src/Main.elm': workerMain('Main', '"from the worker"'),
    'src/worker.js': `import { Elm } from './Main.elm';\nElm.Main.init().ports.sayMain.subscribe((text) => postMessage(text));`,
    'src/index.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
    'src/index.html': page(),
  });
  await build(app, { mode, env: { PARCEL_ELM_NO_DEBUG: '1' } });
  await (await openBuilt(app)).shows('from the worker');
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
