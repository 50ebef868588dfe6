import { readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectColdBuilds } from '../../support/cold-builds';
import { nodeEntry, workerMain } from '../../support/elm-sources';
import { project } from '../../support/project';
import { said } from '../../support/said';
import { isRunning, Spy } from '../../support/spy';
import { build, buildAfter, buildAndRun, FOR_NODE, startBuild, watch } from '../bundler';
import { ofCore, sampled } from '../depth';

const basic = () => project({ 'src/Main.elm': workerMain('Main', '"v0"'), ...nodeEntry('./Main.elm') });

test('cold builds of eight mains succeed', async () => {
  await expectColdBuilds((app, cacheFolder) => build(app, { threads: 4, cacheFolder }));
});

ofCore.test(
  'separate runs take turns, a long compile keeps its lock, and the wait is announced',
  async () => {
    const app = basic();
    const spy = new Spy(app).set({ holds: 'before' });
    const first = build(app, FOR_NODE);
    await expect.poll(() => spy.compiles).toHaveLength(1);
    const lockTime = () => statSync(app.path('elm-stuff/parcel-elm/lock')).mtimeMs;
    const takenAt = lockTime();

    spy.set({});
    const second = startBuild(app, { ...FOR_NODE, mode: 'development', cacheFolder: app.path('../cache') });
    await expect
      .poll(() => second.progress)
      .toContain(`Waiting for another Elm build that uses ${app.root}...`);
    // Longer than a lock that nobody refreshes would last.
    await expect.poll(() => lockTime() - takenAt).toBeGreaterThan(17_000);
    expect(spy.compiles).toHaveLength(1);

    await buildAfter(second, () => spy.release());
    expect((await first).progress).toEqual(['Compiling Elm...']);
    expect(spy.compiles).toHaveLength(2);
    expect(spy.overlapped).toBe(false);
  },
);

test.each(sampled(['SIGINT', 'SIGKILL'] as const))(
  'after %s no compiler is left, and the next build is right',
  async (signal) => {
    const app = basic();
    const spy = new Spy(app).set({ holds: 'before' });
    const run = startBuild(app, FOR_NODE);
    await expect.poll(() => spy.compiles).toHaveLength(1);
    await run.stop(signal);
    await expect.poll(() => isRunning(spy.compiles[0].pid)).toBe(false);
    await expect.poll(() => app.exists('elm-stuff/parcel-elm/lock')).toBe(false);
    spy.set({});
    expect(await buildAndRun(app)).toEqual(['v0']);
  },
);

ofCore.test(
  '200 rebuilds leak no descriptor and no temporary file',
  { timeout: 600_000 },
  async ({ skip }) => {
    const app = basic().write({ '../tmp/.keep': '' });
    const watcher = await watch(app, {
      ...FOR_NODE,
      env: { TMPDIR: app.path('../tmp'), PARCEL_ELM_NO_DEBUG: '1' },
    });
    const edit = (round: number) =>
      buildAfter(
        watcher,
        () => app.edit('src/Main.elm', `"v${round}"`, `"v${round + 1}"`),
        () => app.read('dist/index.js').includes(`v${round + 1}`),
      );
    const descriptors = () =>
      process.platform === 'linux' ? readdirSync(`/proc/${watcher.pid}/fd`).length : 0;
    const files = () => [...app.list('elm-stuff'), ...app.list('../tmp')];
    for (let round = 0; round < 5; round++) await edit(round);
    const before = { descriptors: descriptors(), files: files() };
    for (let round = 5; round < 205; round++) await edit(round);
    await expect.poll(files).toEqual(before.files);
    expect(said(app)).toEqual(['v205']);
    skip(process.platform !== 'linux', 'No file leaked, but descriptors can be counted only on Linux.');
    await expect.poll(descriptors).toBeLessThanOrEqual(before.descriptors);
  },
);
