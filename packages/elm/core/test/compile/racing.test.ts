import { cpSync, mkdirSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELM_HOME, ELM_VERSION, IS_OFFLINE } from '../../../../../test/support/elm';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';
import { compileAndRun, tryCompile } from '../../../../../test/support/without-parcel';

const basic = () => project({ 'src/Main.elm': workerMain('Main', '"v0"'), ...nodeEntry('./Main.elm') });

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

test('a lock that was left behind goes stale', async () => {
  const app = basic();
  mkdirSync(app.path('elm-stuff/parcel-elm/lock'), { recursive: true });
  const nearlyStale = new Date(Date.now() - 13_000);
  utimesSync(app.path('elm-stuff/parcel-elm/lock'), nearlyStale, nearlyStale);
  expect(await compileAndRun(app)).toEqual(['v0']);
});
