import { dirname } from 'node:path';
import {
  ABSENT,
  ANY_VERSION,
  type Disk,
  type FilePath,
  type Observed,
  type Versions,
  type Workspace,
} from '@elm-parcel/workspace';
import type { BlindSpots } from './blind-spots';
import { raise, SIGNAL_LIFE_MS } from './signals';

/** What one run of a transform or resolution looked at, as JSON, which can pass between threads. */
export type InputRecord = Observed & {
  /** Parcel runs that work again when any of these files appears. */
  signals: FilePath[];
};

interface Files {
  workspace: Pick<Workspace, 'isCurrent'>;
  disk: Disk;
}

/** Work that changes its own inputs, as a user's script may, would otherwise be run without end. */
const MAX_OUTDATED_RUNS_IN_A_ROW = 3;

function unwatchedPart({ versions, globs }: Observed, blindSpots: BlindSpots): Observed {
  return {
    versions: versions.filter(([path, version]) => {
      const isDanglingLink = version === ABSENT && blindSpots.destinationOf(path) !== path;
      return isDanglingLink || blindSpots.isUnwatched(dirname(path));
    }),
    globs: globs.filter(({ base, matches }) => {
      const folders = [base, ...matches.map((match) => dirname(match))];
      return folders.some((folder) => blindSpots.isUnwatched(folder));
    }),
  };
}

/** The last run of some work, until the next one takes its place. */
export class PolledWork {
  readonly #signals: FilePath[];
  readonly #observed: Observed;
  readonly #files: Files;
  readonly #endMs = Date.now();
  #unwatched: Observed | undefined;
  #isOutdated = false;
  #raised = 0;
  #lastSignalMs = -Infinity;
  /** The runs in a row, up to this one, that were never seen to be current. */
  #outdatedRunsInARow: number;

  constructor({ signals, ...observed }: InputRecord, files: Files, before: PolledWork | undefined) {
    this.#signals = signals;
    this.#observed = observed;
    this.#files = files;
    this.#outdatedRunsInARow = before && before.#raised > 0 ? before.#outdatedRunsInARow + 1 : 1;
  }

  get isGivenUp(): boolean {
    return this.#raised === this.#signals.length;
  }

  lookAtUnwatched(blindSpots: BlindSpots, seen: Versions): void {
    this.#unwatched ??= unwatchedPart(this.#observed, blindSpots);
    this.#isOutdated ||= !this.#files.workspace.isCurrent(this.#unwatched, seen);
  }

  lookAtAll(seen: Versions): void {
    if (this.#isOutdated) return;
    if (this.#files.workspace.isCurrent(this.#observed, seen)) this.#outdatedRunsInARow = 0;
    else this.#isOutdated = this.#outdatedRunsInARow < MAX_OUTDATED_RUNS_IN_A_ROW || this.#wasSavedAfterEnd();
  }

  signalIfOutdated(): void {
    const signal = this.#signals[this.#raised];
    const isLastStillThere = performance.now() - this.#lastSignalMs < SIGNAL_LIFE_MS;
    if (!this.#isOutdated || signal === undefined || isLastStillThere) return;
    this.#raised++;
    this.#lastSignalMs = performance.now();
    raise(signal);
  }

  #wasSavedAfterEnd(): boolean {
    const saved = this.#observed.versions.filter(([, version]) => version !== ANY_VERSION);
    return saved.some(([path]) => (this.#files.disk.peek(path)?.ctimeMs ?? 0) > this.#endMs);
  }
}
