import { cpSync, mkdirSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openBuilt } from '../../support/browser';
import { EIGHT, EIGHT_MAINS } from '../../support/eight-mains';
import { ELM_HOME, ELM_VERSION, IS_OFFLINE } from '../../support/elm';
import { nodeEntry, page, workerMain } from '../../support/elm-sources';
import { buildAndRun, FOR_NODE, said } from '../../support/node-target';
import { build, ParcelProcess, watch } from '../../support/parcel';
import { project } from '../../support/project';
import { isRunning, Spy } from '../../support/spy';
import { compileAndRun, tryCompile } from '../../support/without-parcel';

const basic = () => project({ 'src/Main.elm': workerMain('Main', '"v0"'), ...nodeEntry('./Main.elm') });

test.each(['threads', 'process'])('cold builds of eight mains succeed on %s workers', async (backend) => {
  const app = project(EIGHT_MAINS);
  const spy = new Spy(app);
  for (let round = 0; round < 2; round++) {
    app.remove('elm-stuff', '.parcel-cache', 'dist');
    await build(app, { env: { PARCEL_WORKER_BACKEND: backend, PARCEL_WORKERS: '4' } });
  }
  expect(spy.compiles).toHaveLength(2 * EIGHT.length);
  expect(spy.overlapped).toBe(false);
  await (await openBuilt(app)).shows(EIGHT.map((name) => `${name} shared`).join(''));
});

test('module, nomodule and worker share one compile', async () => {
  const app = basic().manifest({ browserslist: 'ie 11, chrome 80' });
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

test('separate runs take turns, a long compile keeps its lock, and the wait is announced', async () => {
  const app = basic();
  const spy = new Spy(app).set({ holds: 'before' });
  const first = build(app, FOR_NODE);
  await expect.poll(() => spy.compiles).toHaveLength(1);
  const lockTime = () => statSync(app.path('elm-stuff/parcel-elm/lock')).mtimeMs;
  const takenAt = lockTime();

  spy.set({});
  const parcel = { ...FOR_NODE.parcel, cacheDir: app.path('../cache') };
  const second = new ParcelProcess(app, { ...FOR_NODE, mode: 'development', parcel }, false);
  await expect
    .poll(() => second.current.progress)
    .toContain(`Waiting for another Elm build that uses ${app.root}...`);
  // Longer than a lock that nobody refreshes would last.
  await expect.poll(() => lockTime() - takenAt).toBeGreaterThan(17_000);
  expect(spy.compiles).toHaveLength(1);

  await second.after(() => spy.release());
  expect((await first).progress).toEqual(['Compiling Elm...']);
  expect(spy.compiles).toHaveLength(2);
  expect(spy.overlapped).toBe(false);
});

/** Two builds at once that both find a package in ELM_HOME unbuilt. The first is held until the second waits. */
async function fillOneHome() {
  const apps = [basic(), basic()];
  const home = apps[0].path('../home');
  cpSync(`${ELM_HOME}/${ELM_VERSION}`, `${home}/${ELM_VERSION}`, { recursive: true });
  apps[0].remove(`../home/${ELM_VERSION}/packages/elm/url/1.0.0/artifacts.dat`);
  const spies = apps.map((app) => new Spy(app, apps[0].path('../spy.log')).set({ holds: 'before' }));
  const progress: string[] = [];
  const options = { env: { ELM_HOME: home }, onProgress: (message: string) => progress.push(message) };
  const outcomes = Promise.all(apps.map((app) => tryCompile(app, options)));

  await expect.poll(() => progress).toContain(`Waiting for another Elm build that uses ${home}...`);
  await expect.poll(() => progress).toContain('Waiting for Elm to download and build packages...');
  await expect.poll(() => spies[0].compiles).toHaveLength(1);
  for (const spy of spies) spy.set({});
  spies[0].release();
  return { spy: spies[0], outcomes: await outcomes };
}

test('projects take turns at filling one cold ELM_HOME', async () => {
  const { spy } = await fillOneHome();
  expect(spy.compiles).toHaveLength(2);
  expect(spy.overlapped).toBe(false);
});

test('projects that fill one cold ELM_HOME both build', async ({ skip }) => {
  skip(IS_OFFLINE, 'The offline packages have no sources to build from.');
  const { outcomes } = await fillOneHome();
  expect(outcomes.flatMap(({ errors }) => errors)).toEqual([]);
});

test.each(['SIGINT', 'SIGKILL'] as const)(
  'after %s no compiler is left, and the next build is right',
  async (signal) => {
    const app = basic();
    const spy = new Spy(app).set({ holds: 'before' });
    const parcel = new ParcelProcess(app, FOR_NODE, false);
    await expect.poll(() => spy.compiles).toHaveLength(1);
    await parcel.stop(signal);
    await expect.poll(() => isRunning(spy.compiles[0].pid)).toBe(false);
    await expect.poll(() => app.exists('elm-stuff/parcel-elm/lock')).toBe(false);
    spy.set({});
    expect(await buildAndRun(app)).toEqual(['v0']);
  },
);

test('a lock that was left behind goes stale', async () => {
  const app = basic();
  mkdirSync(app.path('elm-stuff/parcel-elm/lock'), { recursive: true });
  const nearlyStale = new Date(Date.now() - 13_000);
  utimesSync(app.path('elm-stuff/parcel-elm/lock'), nearlyStale, nearlyStale);
  expect(await compileAndRun(app)).toEqual(['v0']);
});

test('200 rebuilds leak no descriptor and no temporary file', { timeout: 600_000 }, async ({ skip }) => {
  const app = basic().write({ '../tmp/.keep': '' });
  const parcel = await watch(app, {
    ...FOR_NODE,
    env: { TMPDIR: app.path('../tmp'), PARCEL_ELM_NO_DEBUG: '1' },
  });
  const edit = (round: number) =>
    parcel.after(
      () => app.edit('src/Main.elm', `"v${round}"`, `"v${round + 1}"`),
      () => app.read('dist/index.js').includes(`v${round + 1}`),
    );
  const descriptors = () =>
    process.platform === 'linux' ? readdirSync(`/proc/${parcel.child.pid}/fd`).length : 0;
  const files = () => [...app.list('elm-stuff'), ...app.list('../tmp')];
  for (let round = 0; round < 5; round++) await edit(round);
  const before = { descriptors: descriptors(), files: files() };
  for (let round = 5; round < 205; round++) await edit(round);
  await expect.poll(files).toEqual(before.files);
  expect(said(app)).toEqual(['v205']);
  skip(process.platform !== 'linux', 'No file leaked, but descriptors can be counted only on Linux.');
  await expect.poll(descriptors).toBeLessThanOrEqual(before.descriptors);
});
