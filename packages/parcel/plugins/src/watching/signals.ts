// A plugin cannot start a build. It can have the bundler wait for a file, a signal, and then create that file.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '@elm-parcel/core/base';
import type { Inputs } from '@elm-parcel/core/base';
import type { FilePath } from '@elm-parcel/core/base';

const PREFIX = '.parcel-elm-changed-';

/** A watcher can lose an event. Work that none of these brings back is no longer a part of the build. */
const TRIES = 3;

/** A watcher reports nothing for a file that is gone again before it has gathered its events. */
export const SIGNAL_LIFE_MS = 2000;

function attempt(action: () => unknown): void {
  try {
    action();
  } catch {
    // The bundler's next start still sees the change.
  }
}

/**
 * One for each try, since Parcel stops waiting for a file once that has been deleted. They lie right in `root`,
 * since any folder there may be a link, be ignored or be deleted.
 */
export function newSignals(root: FilePath): FilePath[] {
  return Array.from({ length: TRIES }, () => join(root, PREFIX + randomUUID()));
}

export function raise(signal: FilePath): void {
  attempt(() => writeFileSync(signal, ''));
  setTimeout(() => attempt(() => remove(signal)), SIGNAL_LIFE_MS).unref();
}

/** A process that ended just after a change has left its signal behind. */
export function removeOldSignals(inputs: Inputs, root: FilePath): void {
  for (const name of inputs.list(root).filter((each) => each.startsWith(PREFIX))) {
    const age = Date.now() - (inputs.peek(join(root, name))?.mtimeMs ?? Infinity);
    if (age > SIGNAL_LIFE_MS) attempt(() => remove(join(root, name)));
  }
}
