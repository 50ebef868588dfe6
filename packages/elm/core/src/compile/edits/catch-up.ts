// An edit need not wait for importers of which nothing new will come. But Elm compiles them as soon as it meets them,
// which can take seconds. So it is given them while the user looks at the page, before the next edit has to wait.
import type { Host } from '../../base';
import type { Job } from '../job';
import { sourcesUnchanged, whileLocked } from '../make/make';

/** By then the update is in the page. */
const DELAY_MS = 300;

export class CatchUps {
  /** By the entries of each job on which Elm is behind. */
  readonly #timers = new Map<string, NodeJS.Timeout>();
  #isClosed = false;

  /** Call it after each edit. One that comes before a catch-up has started puts that off. */
  afterEdit(host: Host, job: Job, leavesElmBehind: boolean): void {
    const key = job.entries.join();
    if (!leavesElmBehind && !this.#timers.has(key)) return;
    clearTimeout(this.#timers.get(key));
    const silent = { inputs: host.inputs.fresh(), root: host.root, progress() {}, warn() {} };
    // Nothing depends on the result. Whatever goes wrong there, the next edit meets it too and reports it.
    const start = (): Promise<void> => this.#catchUp(key, silent, job).catch(() => {});
    this.#timers.set(key, setTimeout(start, DELAY_MS).unref());
  }

  close(): void {
    this.#isClosed = true;
    this.#timers.forEach(clearTimeout);
  }

  async #catchUp(key: string, host: Host, job: Job): Promise<void> {
    if (!sourcesUnchanged(host, job)) return;
    this.#timers.delete(key);
    const check: Job = { ...job, mode: 'check', isForEdit: true };
    await whileLocked(host, job, async (run) => this.#isClosed || run(check));
  }
}
