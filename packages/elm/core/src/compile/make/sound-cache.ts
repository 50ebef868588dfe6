import type { Exit, Host } from '../../base';
import { compilerStuff, type Job } from '../job';
import { findCrash } from '../reports/crashes';
import { isDamagedCache, racedItself } from '../reports/explain-failure';
import { CompilerCache } from './compiler-cache';

/** On a busy machine, the compiler trips over its own threads in about one of a hundred cold runs. */
const MAX_RUNS_WHILE_RACING = 5;

function mayComeFromCache(exit: Exit): boolean {
  if (exit.code === 0 || racedItself(exit)) return false;
  return isDamagedCache(exit) || findCrash(exit)?.isOnlyCausedBySources === false;
}

/** Runs the compiler until its answer is about the user's code, and not about the state of its own cache. */
export async function runOnSoundCache(host: Host, job: Job, run: () => Promise<Exit>): Promise<Exit> {
  const cache = new CompilerCache(job);

  async function runUntilNoRace(): Promise<Exit> {
    for (let attempt = 1; ; attempt++) {
      cache.noteStart();
      const exit = await run();
      cache.noteEnd(exit);
      if (!racedItself(exit) || attempt === MAX_RUNS_WHILE_RACING) return exit;
      cache.clearAfterUnfinishedRun();
    }
  }

  cache.clearAfterUnfinishedRun();
  cache.resetOnUnseenChanges();
  cache.resetPackagesOfTools();
  if (!cache.isTruncated) {
    cache.resetUnknownPackages();
    const wasClean = cache.isClean;
    const exit = await runUntilNoRace();
    if (!mayComeFromCache(exit) || (wasClean && !isDamagedCache(exit))) return exit;
  }
  cache.clear();
  const exit = await runUntilNoRace();
  // Only the second run can tell whether the cache was the cause.
  if (!mayComeFromCache(exit)) {
    host.warn({
      tag: 'compiler',
      message: `Elm's cache in ${compilerStuff(job)} was damaged, so it was cleared.`,
    });
  }
  return exit;
}
