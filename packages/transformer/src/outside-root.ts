import { join } from 'node:path';
import { Snapshot, writeAtomically, type FilePath, type Inputs } from '@elm-parcel/core';

const POLL_MS = 250;

const polls = new Map<string, NodeJS.Timeout>();

/**
 * Looks out for changes outside Parcel's root, such as in a linked package, and signals one by changing
 * a file inside it. Returns that file. Polling never keeps the process alive.
 */
export function watchOutsideRoot(id: string, inputs: Inputs, root: FilePath): FilePath {
  const signal = join(root, 'node_modules/.cache/parcel-elm/outside-changed');
  const snapshot = new Snapshot(inputs);
  const stop = (): void => {
    clearInterval(polls.get(id));
    polls.delete(id);
  };
  stop();
  const poll = setInterval(() => {
    if (snapshot.isCurrent) return;
    stop();
    try {
      if (inputs.peek(root)) writeAtomically(signal, String(Date.now()));
    } catch {
      // The next start of Parcel still sees the change.
    }
  }, POLL_MS);
  polls.set(id, poll.unref());
  return signal;
}
