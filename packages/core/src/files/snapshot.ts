import { findFiles } from './glob';
import { CLOCK_TICK_MS, versionOf, type Inputs } from './inputs';

/** Tells whether anything that some work depended on has changed since. */
export class Snapshot {
  readonly #state: string | undefined;

  /** Take it after the work. */
  constructor(readonly inputs: Inputs) {
    const { startedAt } = inputs;
    const changedMeanwhile = [...inputs.files].some((path) => {
      const changedAt = inputs.peek(path)?.ctimeMs ?? startedAt;
      return changedAt > startedAt - CLOCK_TICK_MS && changedAt < Date.now() + CLOCK_TICK_MS;
    });
    this.#state = changedMeanwhile ? undefined : this.#look();
  }

  get isCurrent(): boolean {
    return this.#state === this.#look();
  }

  #look(): string {
    const { files, missing, globs } = this.inputs;
    const scratch = this.inputs.fresh();
    const versions = [...files, ...missing].map((path) => {
      const stats = scratch.peek(path);
      return stats && (stats.isFile() ? versionOf(stats) : 'folder');
    });
    return JSON.stringify([versions, globs.map((glob) => findFiles(scratch, glob))]);
  }
}
