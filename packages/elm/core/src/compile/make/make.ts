import { isUtf8 } from 'node:buffer';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  fail,
  messageOf,
  ok,
  remove,
  writeAtomically,
  type Exit,
  type Failure,
  type FilePath,
  type Host,
  type Result,
} from '../../base';
import { artifactsFile, detailsFile, localFilesOf, ownStuff, packagesDirectory, type Job } from '../job';
import { localPackages } from '../late';
import { encodingProblems, explainFailure } from '../reports/explain-failure';
import { announceIfSlow, takeLock } from './lock';
import { outputText } from './output-text';
import { recordBrokenPackages, recordPackages } from './package-inputs';
import { ResultCache, type Made } from './result-cache';
import { runCompiler } from './run-compiler';
import { runOnSoundCache } from './sound-cache';
import { Watchdogs, type Watchdog } from './watchdog';

/** Reads what it needs from elm-stuff while that still matches the output. The facts are kept as JSON. */
export interface Inspector<Facts> {
  name: string;
  inspect(job: Job): Facts;
}

export const NO_FACTS: Inspector<null> = { name: 'none', inspect: () => null };

/** Whether the compiler may have to download or build packages. */
function mayFillElmHome(job: Job): boolean {
  if (job.project.kind === 'package') return !existsSync(detailsFile(job));
  return [...job.project.dependencies].some(
    ([name, version]) => !existsSync(artifactsFile(job, join(packagesDirectory(job), name, version))),
  );
}

async function runSafely(host: Host, job: Job, output: FilePath, watchdog: Watchdog): Promise<Exit> {
  const fillsElmHome = mayFillElmHome(job);
  const lock = join(job.elmHome, 'parcel-elm.lock');
  // An ELM_HOME that cannot be locked cannot be written either, so there is nothing to clash over.
  const release = fillsElmHome || job.patch ? await takeLock(host, lock, job.elmHome) : undefined;
  if (release?.ok) watchdog.guardLock(lock, true);
  try {
    const message = fillsElmHome ? 'Waiting for Elm to download and build packages...' : 'Compiling Elm...';
    const run = (): Promise<Exit> => runCompiler(host, job, output, watchdog);
    const running = job.patch ? localPackages().runPatched(job, job.patch, run) : run();
    return await announceIfSlow(host, message, running);
  } finally {
    watchdog.guardLock(lock, false);
    if (release?.ok) await release.value();
  }
}

async function compile(host: Host, job: Job, watchdog: Watchdog): Promise<Result<string>> {
  const output = join(ownStuff(job.project), 'output.js');
  mkdirSync(ownStuff(job.project), { recursive: true });
  remove(output);
  if (job.ownFile) writeAtomically(job.ownFile.path, job.ownFile.contents);
  const run = (each: Job): Promise<Exit> =>
    runOnSoundCache(host, each, () => runSafely(host, each, output, watchdog));
  const exit = await run(job);
  if (exit.code !== 0) {
    const inPackage =
      job.patch && (await localPackages().explainBrokenPackage(host, job, job.patch, exit, run));
    return fail(...(inPackage ?? explainFailure(job, exit)));
  }
  if (job.mode === 'check') return ok('');
  if (!existsSync(output)) {
    return fail({
      tag: 'output',
      message: `Elm ${job.compiler.version} reported success, but wrote no output.`,
    });
  }
  const bytes = readFileSync(output);
  remove(output);
  // Elm copies the bytes of a string unchecked.
  const misencoded = isUtf8(bytes) ? [] : encodingProblems(job);
  return misencoded.length > 0 ? fail(...misencoded) : ok(outputText(bytes));
}

export function sourcesUnchanged(host: Host, job: Job): boolean {
  const inputs = host.inputs.fresh();
  return [job.project.elmJson, ...job.graph.files, ...localFilesOf(job)].every((file) => {
    const now = inputs.read(file.path);
    return now?.hash === file.hash && now.mtimeMs === file.mtimeMs;
  });
}

export function followsFromSources(result: Result<unknown>): boolean {
  return result.ok || result.problems.every((problem) => problem.tag === 'compile');
}

/** Runs `elm make`, and gives its JavaScript. */
export type Run = (job: Job) => Promise<Result<string>>;

/** Lends the compiler to some work, while nothing else of ours may use the project's elm-stuff. */
export async function whileLocked<Value>(
  host: Host,
  { project }: Job,
  work: (run: Run) => Promise<Value>,
): Promise<Value | Failure> {
  const lock = join(ownStuff(project), 'lock');
  const release = await takeLock(host, lock, project.directory);
  if (!release.ok) return release;
  const watchdogs = host.inputs.memory.of(Watchdogs);
  let watchdog: Watchdog | undefined;
  try {
    return await work((job) => {
      watchdog ??= watchdogs.take();
      watchdog.guardLock(lock, true);
      return compile(host, job, watchdog);
    });
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const message = `Elm's working files could not be used: ${messageOf(error)}`;
    return fail({
      tag: 'project',
      message,
      hints: ['Check that the disk has room and that elm-stuff is writable.'],
    });
  } finally {
    if (watchdog) watchdogs.giveBack(watchdog);
    await release.value();
  }
}

async function makeOrRecall<Facts>(
  host: Host,
  job: Job,
  inspector: Inspector<Facts>,
): Promise<Result<Made<Facts>>> {
  const cache = new ResultCache<Facts>(job, inspector.name);
  const early = cache.read();
  if (early) return early;

  return whileLocked(host, job, async (run) => {
    const madeMeanwhile = cache.read();
    if (madeMeanwhile) return madeMeanwhile;
    const code = await run(job);
    const inspected = code.ok ? ok({ code: code.value, facts: inspector.inspect(job) }) : code;
    const matchesSources = sourcesUnchanged(host, job);
    const result = inspected.ok ? ok({ ...inspected.value, matchesSources }) : inspected;
    if (followsFromSources(result) && matchesSources) cache.write(result);
    return result;
  });
}

/** Runs `elm make`, one at a time for each project, unless the same job has been done already. */
export async function make<Facts>(
  host: Host,
  job: Job,
  inspector: Inspector<Facts>,
): Promise<Result<Made<Facts>>> {
  const result = await makeOrRecall(host, job, inspector);
  if (followsFromSources(result)) recordPackages(host.inputs, job);
  else recordBrokenPackages(host.inputs, job);
  return result;
}
