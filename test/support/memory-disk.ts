import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

const MEMORY_DISK = '/dev/shm';
const LEAST_FREE_BYTES = 4 * 2 ** 30;

/** Many systems have no such disk, and a container's is small and runs no programs. */
function isUsable(): boolean {
  let folder: string | undefined;
  try {
    const { bavail, bsize } = statfsSync(MEMORY_DISK);
    folder = mkdtempSync(join(MEMORY_DISK, 'parcel-elm-'));
    writeFileSync(join(folder, 'program'), '#!/bin/sh\n', { mode: 0o755 });
    execFileSync(join(folder, 'program'));
    return bavail * bsize >= LEAST_FREE_BYTES;
  } catch {
    return false;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}

/**
 * Puts the projects that this test goes on to make in memory, where thousands of installed files are quick to write and
 * remove. Not for pnpm or Bun, which link them to a store on the same disk.
 */
export function useMemoryDisk(): void {
  if (!isUsable()) return;
  const { TMPDIR } = process.env;
  vi.stubEnv('TMPDIR', MEMORY_DISK);
  onTestFinished(() => void vi.stubEnv('TMPDIR', TMPDIR));
}
