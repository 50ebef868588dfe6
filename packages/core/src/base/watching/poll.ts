import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FilePath } from '../names';
import type { Inputs } from '../inputs';
import { isCurrent } from '../is-current';

const POLL_MS = 250;
const SIGNAL_PREFIX = '.parcel-elm-changed-';
/** A watcher reports nothing for a file that is gone again before it has gathered its events. */
const SIGNAL_LIFE_MS = 2000;

const polls = new Map<string, NodeJS.Timeout>();
const tidiedRoots = new Set<FilePath>();

function attempt(action: () => unknown): void {
  try {
    action();
  } catch {
    // The bundler's next start still sees the change.
  }
}

function raise(signal: FilePath): void {
  attempt(() => writeFileSync(signal, ''));
  setTimeout(() => attempt(() => rmSync(signal)), SIGNAL_LIFE_MS).unref();
}

/** A process that ended just after a change has left its signal behind. */
function removeOldSignals(inputs: Inputs, root: FilePath): void {
  if (tidiedRoots.has(root)) return;
  tidiedRoots.add(root);
  for (const name of inputs.list(root).filter((each) => each.startsWith(SIGNAL_PREFIX))) {
    const age = Date.now() - (inputs.peek(join(root, name))?.mtimeMs ?? Infinity);
    if (age > SIGNAL_LIFE_MS) attempt(() => rmSync(join(root, name)));
  }
}

/**
 * Looks out for a change to `unwatched`, and signals it by creating a file for a moment. Returns that file.
 * It lies right in `root`, since any folder there may be a link, be ignored or be deleted. A new call with
 * the same `id` ends the old poll. One in another thread goes on, but nothing listens for its file any more.
 */
export function pollForChange(id: string, unwatched: Inputs, root: FilePath): FilePath {
  removeOldSignals(unwatched, root);
  const signal = join(root, SIGNAL_PREFIX + randomUUID());
  const lookAgainLater = (): void => {
    // All polls look at the same moments, so that one change makes one build.
    const timer = setTimeout(look, POLL_MS - (Date.now() % POLL_MS));
    polls.set(id, timer.unref());
  };
  const look = (): void => {
    if (isCurrent(unwatched)) return lookAgainLater();
    polls.delete(id);
    raise(signal);
  };
  clearTimeout(polls.get(id));
  lookAgainLater();
  return signal;
}
