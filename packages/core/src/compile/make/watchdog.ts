import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { FilePath } from '../../base';

export interface Leftovers {
  /** The leader of the compiler's process group. */
  pid?: number;
  locks: FilePath[];
}

/**
 * Ends the compiler and frees its locks if this thread dies. Handlers cannot do that: a worker thread
 * gets no signals, and nothing runs after SIGKILL. But the system always closes a pipe.
 */
export class Watchdog {
  readonly #leftovers: Leftovers = { locks: [] };
  readonly #process = spawn(process.execPath, [join(__dirname, 'watchdog-process.js')], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
  });

  constructor() {
    // Without it the build still works, and a lock that is left behind goes stale.
    this.#process.on('error', () => {});
    this.#process.stdin?.on('error', () => {});
  }

  guardProcess(pid: number | undefined): void {
    this.#leftovers.pid = pid;
    this.#report();
  }

  guardLock(lock: FilePath, held: boolean): void {
    const others = this.#leftovers.locks.filter((each) => each !== lock);
    this.#leftovers.locks = held ? [...others, lock] : others;
    this.#report();
  }

  dismiss(): void {
    this.#process.kill('SIGKILL');
    this.#process.stdin?.destroy();
  }

  #report(): void {
    this.#process.stdin?.write(`${JSON.stringify(this.#leftovers)}\n`);
  }
}
