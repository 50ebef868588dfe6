import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { mayBeHeld, remove, retryWhileHeld } from './held-files';
import type { FilePath } from './names';

function hasContents(path: FilePath, contents: string | Uint8Array): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(contents));
  } catch {
    return false;
  }
}

/** Readers see the old contents or the new, never a part. */
export function writeAtomically(path: FilePath, contents: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}-${threadId}.tmp`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, contents);
    retryWhileHeld(() => {
      try {
        renameSync(draft, path);
      } catch (error) {
        // Another thread may have written the same, and its compiler is reading that.
        if (!mayBeHeld(error) || !hasContents(path, contents)) throw error;
      }
    });
  } finally {
    remove(draft);
  }
}
