import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../support/browser';
import { nodeEntry, page, START, workerMain } from '../../support/elm-sources';
import { example, project } from '../../support/project';
import { expectSeveralMains } from '../../support/several-mains';
import { build, buildAndRun, buildErrors, FOR_NODE, needs, shareProcesses } from '../bundler';
import type { BuildOptions } from '../driver';

shareProcesses();

describe('several mains on a page', () => {
  test.each<[string, BuildOptions, boolean]>([
    ['production', {}, false],
    ['development', { mode: 'development' }, true],
    [
      'development with PARCEL_ELM_NO_DEBUG',
      { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } },
      false,
    ],
  ])('%s', async (_, options, hasDebugger) => {
    const app = example('several-mains');
    await build(app, options);
    await expectSeveralMains(app, { hasDebugger });
  });
});

test('production uses --optimize', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', 'Debug.toString { field = 1 }'),
    ...nodeEntry('./Main.elm'),
  });
  expect(await buildErrors(app, FOR_NODE)).toContain('cannot optimize code that uses the Debug module');
});

test('require, the default export and nested names work in Node', async () => {
  needs('require');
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
  needs('web workers');
  const app = project({
    'src/Main.elm': workerMain('Main', '"from the worker"'),
    'src/worker.js': `import { Elm } from './Main.elm';\nElm.Main.init().ports.sayMain.subscribe((text) => postMessage(text));`,
    'src/index.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
    'src/index.html': page(),
  });
  await build(app, { mode, env: { PARCEL_ELM_NO_DEBUG: '1' } });
  await (await openBuilt(app)).shows('from the worker');
});
