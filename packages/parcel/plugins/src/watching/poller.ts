import type { Disk, FilePath, Versions, Workspace } from '@elm-parcel/workspace';
import { BlindSpots } from './blind-spots';
import { PolledWork, type InputRecord } from './polled-work';
import { removeOldSignals } from './signals';

const POLL_MS = 250;
const FULL_LOOK_MS = 1000;
/** On a slow disk, the pause after a look at everything is this many times as long as the look. */
const FULL_LOOK_PAUSE_FACTOR = 100;

/**
 * Finds the changes that Parcel's watcher has missed, and signals them. It looks only between builds, since
 * Parcel listens for no signal of work that is still running.
 */
export class Poller {
  readonly #works = new Map<string, PolledWork>();
  #timer: NodeJS.Timeout | undefined;
  #nextFullLookMs = 0;

  constructor(
    readonly workspace: Pick<Workspace, 'isCurrent'>,
    readonly disk: Disk,
    readonly root: FilePath,
  ) {
    removeOldSignals(disk, root);
  }

  /** The record takes the place of an earlier one with the same `id`. */
  follow(id: string, record: InputRecord): void {
    this.#works.set(id, new PolledWork(record, this, this.#works.get(id)));
  }

  pause(): void {
    clearInterval(this.#timer);
  }

  resume(): void {
    this.pause();
    this.#nextFullLookMs = 0;
    this.#timer = setInterval(() => this.#look(), POLL_MS).unref();
  }

  #look(): void {
    const blindSpots = new BlindSpots(this.root);
    const seen: Versions = new Map();
    for (const work of this.#works.values()) work.lookAtUnwatched(blindSpots, seen);
    for (const [id, work] of this.#works) {
      work.signalIfOutdated();
      if (work.isGivenUp) this.#works.delete(id);
    }
    // What this finds is signalled in the next round, which leaves the watcher time to report it first.
    if (performance.now() >= this.#nextFullLookMs) this.#lookAtAll(seen);
  }

  #lookAtAll(seen: Versions): void {
    const startMs = performance.now();
    for (const work of this.#works.values()) work.lookAtAll(seen);
    const spentMs = performance.now() - startMs;
    this.#nextFullLookMs = startMs + Math.max(FULL_LOOK_MS, spentMs * FULL_LOOK_PAUSE_FACTOR);
  }
}
