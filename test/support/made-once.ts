import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Fills the folder, unless it is there. It appears whole or not at all. */
export function madeOnce(folder: string, fill: (draft: string) => void): string {
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(join(dirname(folder), 'draft-'));
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    // Another test file may have made it meanwhile.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Makes the place for what the test files of one run share. The function that it returns removes it. */
export function startSharing(): () => void {
  const shared = mkdtempSync(join(tmpdir(), 'parcel-elm-shared-'));
  process.env.PARCEL_ELM_TEST_SHARED = shared;
  return () => rmSync(shared, { recursive: true, force: true });
}

/** Puts what `fill` makes into the directory. In a run of the tests, only the first call for a name makes it. */
export function copyShared(name: string, directory: string, fill: (folder: string) => void): void {
  const shared = process.env.PARCEL_ELM_TEST_SHARED;
  mkdirSync(directory, { recursive: true });
  if (!shared) return fill(directory);
  cpSync(madeOnce(join(shared, name), fill), directory, {
    recursive: true,
    verbatimSymlinks: true,
    preserveTimestamps: true,
  });
}
