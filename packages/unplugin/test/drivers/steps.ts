// For tests of what only one adapter does.
import { expect } from 'vitest';
import type { Driver, Outcome } from '../../../../test/contract/driver';
import type { Folder } from '../../../../test/support/folder';
import { freePort } from '../../../../test/support/free-port';
import type { MoreOptions } from './run';

export async function tryBuild(driver: Driver, app: Folder, options: MoreOptions = {}): Promise<Outcome> {
  driver.setUp(app, options);
  const run = driver.build(app, options);
  await run.ended;
  expect(run.outcomes, run.output).toHaveLength(1);
  return run.outcomes[0];
}

export async function build(driver: Driver, app: Folder, options: MoreOptions = {}): Promise<Outcome> {
  const outcome = await tryBuild(driver, app, options);
  expect(outcome.errors).toEqual([]);
  return outcome;
}

/** Gives the server's URL. */
export async function serve(driver: Driver, app: Folder, options: MoreOptions = {}): Promise<string> {
  const port = await freePort();
  driver.setUp(app, options);
  const run = driver.serve(app, options, port);
  await expect.poll(() => run.outcomes.length > 0 || run.output).toBe(true);
  return `http://127.0.0.1:${port}`;
}
