import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { FilePath } from './names';

/** Readers see the old contents or the new, never a part. */
export function writeAtomically(path: FilePath, contents: string): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}-${threadId}.tmp`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, contents);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
