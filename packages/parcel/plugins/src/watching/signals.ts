// A plugin cannot start a build. It can have Parcel wait for a file, a signal, and then create that file.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove, type Disk, type FilePath } from '@elm-parcel/workspace';

const PREFIX = '.parcel-elm-changed-';

/** A watcher can lose an event. Work that none of these brings back is no longer a part of the build. */
const MAX_SIGNALS_PER_CHANGE = 3;

/** A watcher reports nothing for a file that is gone again before it has gathered its events. */
export const SIGNAL_LIFE_MS = 2000;

function attempt(action: () => unknown): void {
  try {
    action();
  } catch {
    // Parcel's next start still sees the change.
  }
}

/**
 * One for each attempt, since Parcel stops waiting for a file once that has been deleted. They lie right in `root`,
 * since any folder there may be a link, be ignored or be deleted.
 */
export function newSignals(root: FilePath): FilePath[] {
  return Array.from({ length: MAX_SIGNALS_PER_CHANGE }, () => join(root, PREFIX + randomUUID()));
}

export function raise(signal: FilePath): void {
  attempt(() => writeFileSync(signal, ''));
  setTimeout(() => attempt(() => remove(signal)), SIGNAL_LIFE_MS).unref();
}

/** A process that ended just after a change has left its signal behind. */
export function removeOldSignals(disk: Disk, root: FilePath): void {
  for (const name of disk.list(root).filter((each) => each.startsWith(PREFIX))) {
    const age = Date.now() - (disk.peek(join(root, name))?.mtimeMs ?? Infinity);
    if (age > SIGNAL_LIFE_MS) attempt(() => remove(join(root, name)));
  }
}
