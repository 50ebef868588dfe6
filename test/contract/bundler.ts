// The steps that tests take, with the bundler whose turn it is.
import { join } from 'node:path';
import { beforeEach, expect, inject, type TestContext } from 'vitest';
import type { Folder } from '../support/folder';
import { freePort } from '../support/free-port';
import { untilListening } from '../support/listening';
import { ROOT } from '../support/paths';
import { said } from '../support/said';
import type { Ability, BuildOptions, Driver, Outcome, Run } from './driver';
import { describeProblems } from './problems';

export const { driver }: { driver: Driver } = await import(join(ROOT, inject('driver')));

export const FOR_NODE: BuildOptions = { platform: 'node' };

let currentTest: TestContext;

beforeEach((context) => {
  currentTest = context;
});

/** Skips the test, with the driver's reason, if the bundler lacks one of the abilities. */
export function needs(...abilities: Ability[]): void {
  for (const ability of abilities)
    currentTest.skip(ability in driver.lacks, `${driver.name} lacks ${ability}. ${driver.lacks[ability]}`);
}

/** For a file that is not about how a bundler's process starts or ends, or what it holds. */
export function shareProcesses(): void {
  driver.shareProcesses?.();
}

const projectsSetUp = new WeakSet<Folder>();

function setUp(app: Folder, options: BuildOptions): Folder {
  if (!projectsSetUp.has(app)) driver.setUp(app, options);
  projectsSetUp.add(app);
  return app;
}

export const succeeded = ({ errors }: Outcome): boolean => errors.length === 0;
export const failed = ({ errors }: Outcome): boolean => errors.length > 0;

async function outcomeSince(run: Run, first: number, until: (outcome: Outcome) => unknown): Promise<Outcome> {
  const since = () => run.outcomes.slice(first);
  await expect
    .poll(() => (since().some(until) ? 'built' : JSON.stringify(since()) + run.output))
    .toBe('built');
  return since().find(until);
}

/** Makes a change, and waits for the first build after it that passes `until`. */
export async function buildAfter(
  run: Run,
  change: () => unknown,
  until: (outcome: Outcome) => unknown = succeeded,
): Promise<Outcome> {
  const before = run.outcomes.length;
  await change();
  return outcomeSince(run, before, until);
}

/** For a test that acts while the build runs. */
export function startBuild(app: Folder, options: BuildOptions = {}): Run {
  return driver.build(setUp(app, options), options);
}

export async function tryBuild(app: Folder, options: BuildOptions = {}): Promise<Outcome> {
  const run = startBuild(app, options);
  await run.ended;
  if (run.outcomes.length === 0) throw new Error(`${driver.name} ended without a result:\n${run.output}`);
  // A build can still fail after it has written its files.
  return run.outcomes.at(-1);
}

export async function build(app: Folder, options: BuildOptions = {}): Promise<Outcome> {
  const outcome = await tryBuild(app, options);
  expect(describeProblems(app, outcome.errors)).toBe('');
  return outcome;
}

export async function buildErrors(app: Folder, options: BuildOptions = {}): Promise<string> {
  return describeProblems(app, (await tryBuild(app, options)).errors);
}

/** Builds for Node, and gives the lines that the result prints, sorted. */
export async function buildAndRun(app: Folder, options: BuildOptions = {}): Promise<string[]> {
  await build(app, { ...FOR_NODE, ...options });
  return said(app);
}

/** Resolves after the first build, whether that succeeds or not. */
export async function watch(app: Folder, options: BuildOptions = {}): Promise<Run> {
  const run = driver.watch(setUp(app, options), options);
  await outcomeSince(run, 0, () => true);
  return run;
}

/** Resolves after the first build, which must succeed. */
export async function serve(app: Folder, options: BuildOptions = {}): Promise<Run & { url: string }> {
  needs('serving');
  const port = await freePort();
  const run = driver.serve(setUp(app, options), options, port);
  await outcomeSince(run, 0, () => true);
  expect(describeProblems(app, run.outcomes.at(-1).errors)).toBe('');
  await untilListening(port);
  return Object.assign(run, { url: `http://127.0.0.1:${port}` });
}
