// The processes that run pages. A page that hangs or fills the memory can end only its own.
import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Fault, Job, Outcome, Reply } from './run/job';

/** Node does not free all that a page has used, so a process that has grown this large gives way to a new one. */
const MAX_BYTES = 400e6;

export const DEFAULT_PROCESSES = Math.min(availableParallelism(), 4);

class Runner {
  readonly #child: ChildProcess;
  #answer: ((outcome: Outcome) => void) | undefined;
  isUsable = true;

  constructor() {
    const child = (this.#child = fork(join(__dirname, 'run/runner-process.js'), {
      execArgv: ['--experimental-vm-modules', '--no-warnings'],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    }));
    let stdout = '';
    let stderr = '';
    child.stdout?.on('data', (data) => (stdout += data));
    child.stderr?.on('data', (data) => (stderr += data));
    child.on('message', ({ outcome, bytes }: Reply) => {
      if (bytes > MAX_BYTES) this.stop();
      this.#finish(outcome);
    });
    const ended = (reason: string): void => {
      this.isUsable = false;
      const report = /\{"kind":"hung".*/.exec(stdout)?.[0];
      const fault: Fault = report
        ? JSON.parse(report)
        : { kind: 'crashed', message: stderr.trim() || reason };
      this.#finish({ fault });
    };
    child.on('error', ({ message }) => ended(message));
    child.on('close', (code, signal) => ended(`It ended with ${signal ?? `code ${code}`}.`));
  }

  run(job: Job): Promise<Outcome> {
    this.#keepParentAlive(true);
    return new Promise((resolve) => {
      this.#answer = resolve;
      this.#child.send(job, () => {});
    });
  }

  stop(): void {
    this.isUsable = false;
    this.#child.kill('SIGKILL');
  }

  #finish(outcome: Outcome): void {
    this.#keepParentAlive(false);
    this.#answer?.(outcome);
    this.#answer = undefined;
  }

  #keepParentAlive(isBusy: boolean): void {
    const child = this.#child;
    for (const handle of [child, child.channel, child.stdout as Socket | null, child.stderr as Socket | null])
      handle?.[isBusy ? 'ref' : 'unref']();
  }
}

/** Processes start when they are needed, and do not keep ours from ending while they are idle. */
export class Pool {
  #idle: Runner[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;
  #isClosed = false;

  constructor(readonly size: number) {}

  async run(job: Job): Promise<Outcome> {
    if (this.#busy < this.size) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      this.#idle = this.#idle.filter(({ isUsable }) => isUsable);
      const runner = this.#idle.pop() ?? new Runner();
      const outcome = await runner.run(job);
      if (this.#isClosed && this.#waiting.length === 0) runner.stop();
      else this.#idle.push(runner);
      return outcome;
    } finally {
      // The next in line takes this turn over.
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  /** Jobs that were given before still finish. */
  close(): void {
    this.#isClosed = true;
    for (const runner of this.#idle.splice(0)) runner.stop();
  }
}
