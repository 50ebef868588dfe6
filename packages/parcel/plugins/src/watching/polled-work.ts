import { dirname } from 'node:path';
import { ANY_VERSION, type Inputs } from '@elm-parcel/core/base';
import { isCurrent, type Versions } from '@elm-parcel/core/base';
import type { FilePath } from '@elm-parcel/core/base';
import type { BlindSpots } from './blind-spots';
import { raise, SIGNAL_LIFE_MS } from './signals';

/** What one run of a transform or resolution looked at, as JSON, which can pass between threads. */
export type InputRecord = {
  /** The bundler runs that work again when any of these files appears. */
  signals: FilePath[];
  versions: [FilePath, string][];
  globs: { base: FilePath; pattern: string; matches: FilePath[] }[];
};

/** Work that changes its own inputs, as a user's script may, would otherwise be run without end. */
const MAX_OUTDATED_RUNS_IN_A_ROW = 3;

function unwatchedPart(inputs: Inputs, blindSpots: BlindSpots): Inputs {
  const unwatched = inputs.fresh();
  for (const [path, version] of inputs.versions) {
    const isDanglingLink = version === 'absent' && blindSpots.destinationOf(path) !== path;
    if (isDanglingLink || blindSpots.isUnwatched(dirname(path))) unwatched.versions.set(path, version);
  }
  for (const glob of inputs.globs) {
    const folders = [glob.base, ...glob.matches.map((match) => dirname(match))];
    if (folders.some((folder) => blindSpots.isUnwatched(folder))) unwatched.globs.push(glob);
  }
  return unwatched;
}

/** The last run of some work, until the next one takes its place. */
export class PolledWork {
  readonly #signals: FilePath[];
  readonly #inputs: Inputs;
  readonly #endMs = Date.now();
  #unwatched: Inputs | undefined;
  #isOutdated = false;
  #raised = 0;
  #lastSignalMs = -Infinity;
  /** The runs in a row, up to this one, that were never seen to be current. */
  #outdatedRunsInARow: number;

  constructor({ signals, versions, globs }: InputRecord, files: Inputs, before: PolledWork | undefined) {
    this.#signals = signals;
    this.#inputs = files.fresh();
    for (const [path, version] of versions) this.#inputs.versions.set(path, version);
    this.#inputs.globs.push(...globs);
    this.#outdatedRunsInARow = before && before.#raised > 0 ? before.#outdatedRunsInARow + 1 : 1;
  }

  get isGivenUp(): boolean {
    return this.#raised === this.#signals.length;
  }

  lookAtUnwatched(blindSpots: BlindSpots, seen: Versions): void {
    this.#unwatched ??= unwatchedPart(this.#inputs, blindSpots);
    this.#isOutdated ||= !isCurrent(this.#unwatched, seen);
  }

  lookAtAll(seen: Versions): void {
    if (this.#isOutdated) return;
    if (isCurrent(this.#inputs, seen)) this.#outdatedRunsInARow = 0;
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
    const saved = [...this.#inputs.versions].filter(([, version]) => version !== ANY_VERSION);
    return saved.some(([path]) => (this.#inputs.peek(path)?.ctimeMs ?? 0) > this.#endMs);
  }
}
