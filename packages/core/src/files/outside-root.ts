import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FilePath } from '../names';
import type { Inputs } from './inputs';
import { isCurrent } from './is-current';

const POLL_MS = 250;

const polls = new Map<string, NodeJS.Timeout>();

function attempt(action: () => unknown): void {
  try {
    action();
  } catch {
    // The bundler's next start still sees the change.
  }
}

/**
 * Looks out for a change to `outside`, which a watcher of `root` cannot see, and signals it by writing a
 * file inside `root`. Returns that file. A new call with the same `id` replaces the old one.
 */
export function signalOutsideChange(id: string, outside: Inputs, root: FilePath): FilePath {
  const signal = join(root, 'node_modules/.parcel-elm-changed');
  // Now, since watchers miss a file that appears together with its folder.
  attempt(() => mkdirSync(dirname(signal), { recursive: true }));
  clearInterval(polls.get(id));
  const poll = setInterval(() => {
    if (isCurrent(outside)) return;
    clearInterval(poll);
    polls.delete(id);
    attempt(() => writeFileSync(signal, String(Date.now())));
  }, POLL_MS);
  polls.set(id, poll.unref());
  return signal;
}
