import type { Exit, Host } from '../../base';
import { compilerStuff, type Job } from '../job';
import { isDamagedCache, racedItself } from '../reports/explain-failure';
import { CompilerCache } from './compiler-cache';

/** On a busy machine, the compiler trips over its own threads in about one of a hundred cold runs. */
const MOST_ATTEMPTS = 5;

/** Runs the compiler until its answer is about the user's code, and not about the state of its own cache. */
export async function runOnSoundCache(host: Host, job: Job, run: () => Promise<Exit>): Promise<Exit> {
  const cache = new CompilerCache(job);

  async function runUntilNoRace(): Promise<Exit> {
    for (let attempt = 1; ; attempt++) {
      cache.noteStart();
      const exit = await run();
      cache.noteEnd(exit);
      if (!racedItself(exit) || attempt === MOST_ATTEMPTS) return exit;
      cache.clearAfterUnfinishedRun();
    }
  }

  cache.clearAfterUnfinishedRun();
  cache.resetOnUnseenChanges();
  if (!cache.isTruncated) {
    cache.resetUnknownPackages();
    const exit = await runUntilNoRace();
    if (exit.code === 0 || !isDamagedCache(exit)) return exit;
  }
  host.warn({
    tag: 'compiler',
    message: `Elm's cache in ${compilerStuff(job)} was damaged, so it was cleared.`,
  });
  cache.clear();
  return runUntilNoRace();
}
