import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import {
  fail,
  mayBeHeld,
  messageOf,
  ok,
  remove,
  retryWhileHeldAsync,
  type FilePath,
  type Host,
  type Result,
} from '../../base';

/** Only a holder that died together with its watchdog makes others wait this long. */
const STALE_MS = 15_000;
const REFRESH_MS = 1000;
const POLL_MS = 15;
const SLOW_MS = 2000;

export type Unlock = () => Promise<void>;

/** Tells the host, if `work` turns out to be slow. */
export async function announceIfSlow<T>(host: Host, message: string, work: Promise<T>): Promise<T> {
  const timer = setTimeout(() => host.progress(message), SLOW_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}

/** A lock that stayed behind would make the next compile wait until it is stale. */
async function free(lock: FilePath, release: Unlock): Promise<void> {
  try {
    await release();
  } catch (error) {
    if (mayBeHeld(error)) remove(lock);
  }
}

async function acquire(lock: FilePath): Promise<Result<Unlock>> {
  for (;;) {
    try {
      mkdirSync(dirname(lock), { recursive: true });
      // Windows refuses a new folder while the old one of that name is being deleted.
      const release = await retryWhileHeldAsync(() =>
        lockfile.lock(lock, {
          lockfilePath: lock,
          realpath: false,
          stale: STALE_MS,
          update: REFRESH_MS,
          // The default throws from a timer. Deleting elm-stuff during a build must not end the process.
          onCompromised: () => {},
        }),
      );
      return ok(() => free(lock, release).catch(() => {}));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') {
        return fail({
          tag: 'project',
          message: `Elm needs to write in ${dirname(lock)}, but cannot: ${messageOf(error)}`,
          hints: ['Make that folder writable, or delete it.'],
        });
      }
      await sleep(POLL_MS);
    }
  }
}

/** Waits for a lock that holds across threads, processes and separate runs. */
export function takeLock(host: Host, lock: FilePath, guarded: string): Promise<Result<Unlock>> {
  return announceIfSlow(host, `Waiting for another Elm build that uses ${guarded}...`, acquire(lock));
}
