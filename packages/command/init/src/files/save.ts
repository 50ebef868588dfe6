import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fail, messageOf, ok, remove, retryWhileHeld, type Result } from '@elm-parcel/core/base';
import type { Change, Draft } from './draft';

/** Writes in place, so that a file keeps its permissions and the links to it. */
function saveOne({ path, isNew, bytes }: Change, undoSteps: (() => void)[]): void {
  if (isNew) {
    const firstNewFolder = mkdirSync(dirname(path), { recursive: true });
    if (firstNewFolder) undoSteps.push(() => remove(firstNewFolder));
    writeFileSync(path, bytes, { flag: 'wx' });
    undoSteps.push(() => remove(path));
    return;
  }
  const before = readFileSync(path);
  // Listed first, since a write that fails may have cut the file short.
  undoSteps.push(
    () => readFileSync(path).equals(before) || retryWhileHeld(() => writeFileSync(path, before)),
  );
  retryWhileHeld(() => writeFileSync(path, bytes));
}

/** Writes every file or none, since half of a set-up would look like another kind of project to the next run. */
export function save(draft: Draft, changes: Change[]): Result<undefined> {
  const undoSteps: (() => void)[] = [];
  for (const change of changes) {
    try {
      saveOne(change, undoSteps);
    } catch (error) {
      for (const undo of undoSteps.reverse()) undo();
      return fail({
        tag: 'init',
        message: `Writing ${draft.show(change.path)} failed, so no file was changed.`,
        details: messageOf(error),
        hints: [`Mend that, and run "${draft.command}" again.`],
      });
    }
  }
  return ok(undefined);
}
