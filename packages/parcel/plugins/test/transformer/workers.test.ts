// Parcel transforms one import on several workers, and once for each target.
import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { expectColdBuilds } from '../../../../../test/support/cold-builds';
import { nodeEntry, page, workerMain } from '../../../../../test/support/elm-sources';
import { build } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';

test('cold builds of eight mains succeed on process workers', async () => {
  const env = { PARCEL_WORKER_BACKEND: 'process', PARCEL_WORKERS: '4' };
  await expectColdBuilds((app, cacheDir) => build(app, { env, parcel: { cacheDir } }));
});

test('module, nomodule and worker share one compile', async () => {
  const app = project({ 'src/Main.elm': workerMain('Main', '"v0"'), ...nodeEntry('./Main.elm') }).manifest({
    browserslist: 'ie 11, chrome 80',
  });
  app.write({
    'src/index.html': page(),
    'src/worker.js': `import { Elm } from './Main.elm';\nElm.Main.init().ports.sayMain.subscribe((text) => postMessage(text));`,
    'src/index.js': `import { Elm } from './Main.elm';
      Elm.Main.init().ports.sayMain.subscribe((text) => document.body.append(text));
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
  });
  const spy = new Spy(app);
  const { transformed } = await build(app, { env: { PARCEL_WORKERS: '3' } });
  expect(transformed.filter((file) => file === 'src/Main.elm').length).toBeGreaterThanOrEqual(3);
  expect(spy.compiles).toHaveLength(1);
  await (await openBuilt(app)).shows('v0v0');
});
