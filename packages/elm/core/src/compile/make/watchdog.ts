import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Exit, FilePath } from '../../base';
import { killGroup, launch, type Command } from './launch';

export type Order = { locks: FilePath[] } | { command: Command };
export type Reply = { started?: number } | { exit: Exit };

/**
 * A process that runs the compiler. It ends that and frees its locks if this thread dies. Handlers cannot do so:
 * a worker thread gets no signals, and nothing runs after SIGKILL. But the system always closes a pipe.
 */
export class Watchdog {
  readonly #locks = new Set<FilePath>();
  readonly #process = spawn(process.execPath, [join(__dirname, 'watchdog-process.js')], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    // Windows cannot delete a folder that a process is in.
    cwd: dirname(process.execPath),
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
  });

  constructor() {
    // Without it the build still works, and a lock that is left behind goes stale.
    this.#process.on('error', () => {});
    this.#process.unref();
    this.#process.channel?.unref();
  }

  get isAlive(): boolean {
    return this.#process.connected;
  }

  guardLock(lock: FilePath, held: boolean): void {
    if (held) this.#locks.add(lock);
    else this.#locks.delete(lock);
    this.#order({ locks: [...this.#locks] });
  }

  async run(command: Command): Promise<Exit> {
    return (await this.#delegate(command)) ?? launch(command, () => {});
  }

  forgetLocks(): void {
    this.#locks.clear();
    this.#order({ locks: [] });
  }

  end(): void {
    this.#process.kill('SIGKILL');
  }

  #order(order: Order): void {
    if (this.#process.connected) this.#process.send(order);
  }

  /** Nothing if the watchdog itself has ended. */
  #delegate(command: Command): Promise<Exit | undefined> {
    const child = this.#process;
    if (!child.connected || child.pid === undefined) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      let running: number | undefined;
      const end = (exit?: Exit): void => {
        child.off('message', hear).off('disconnect', giveUp).channel?.unref();
        resolve(exit);
      };
      const hear = (reply: Reply): void => {
        if ('exit' in reply) end(reply.exit);
        else running = reply.started;
      };
      const giveUp = (): void => {
        killGroup(running);
        end();
      };
      child.on('message', hear).on('disconnect', giveUp).channel?.ref();
      this.#order({ command });
    });
  }
}

/** Keeps one watchdog for the next compile, since a process as large as a bundler's is slow to start any other. */
export class Watchdogs {
  #idle: Watchdog | undefined;
  #isClosed = false;

  take(): Watchdog {
    const kept = this.#idle;
    this.#idle = undefined;
    return kept?.isAlive ? kept : new Watchdog();
  }

  giveBack(watchdog: Watchdog): void {
    watchdog.forgetLocks();
    if (this.#idle || this.#isClosed) watchdog.end();
    else this.#idle = watchdog;
  }

  close(): void {
    this.#isClosed = true;
    this.#idle?.end();
  }
}
