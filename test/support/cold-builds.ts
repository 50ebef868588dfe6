import { expect } from 'vitest';
import { openBuilt } from './browser';
import { EIGHT, EIGHT_MAINS } from './eight-mains';
import type { Folder } from './folder';
import { project } from './project';
import { Spy } from './spy';

/** Builds eight mains twice, each time with nothing kept. Their compiles must take turns. */
export async function expectColdBuilds(
  build: (app: Folder, cacheFolder: string) => Promise<unknown>,
): Promise<void> {
  const app = project(EIGHT_MAINS);
  const spy = new Spy(app);
  for (let round = 0; round < 2; round++) {
    app.remove('elm-stuff', '.cache', 'dist');
    await build(app, app.path('.cache'));
  }
  expect(spy.compiles).toHaveLength(2 * EIGHT.length);
  expect(spy.overlapped).toBe(false);
  await (await openBuilt(app)).shows(EIGHT.map((name) => `${name} shared`).join(''));
}
