// Windows refuses to replace or delete a file while another program has it open: a compiler, an editor, a virus scanner.
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FilePath } from './names';

/** A missing permission gives the same errors, and is reported this much later. */
const RETRY_FOR_MS = 5000;
const PAUSE_MS = 20;
const CODES = new Set(['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY']);

export function mayBeHeld(error: unknown): boolean {
  return process.platform === 'win32' && CODES.has((error as NodeJS.ErrnoException).code ?? '');
}

/** Tries again for as long as a file may be held. It blocks the thread meanwhile. */
export function retryWhileHeld(action: () => void): void {
  const deadline = performance.now() + RETRY_FOR_MS;
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (!mayBeHeld(error) || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

export async function retryWhileHeldAsync<Value>(action: () => Promise<Value>): Promise<Value> {
  const deadline = performance.now() + RETRY_FOR_MS;
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (!mayBeHeld(error) || performance.now() > deadline) throw error;
      await sleep(PAUSE_MS);
    }
  }
}

/** Deletes a file or a folder, if it is there. */
export function remove(path: FilePath): void {
  retryWhileHeld(() => rmSync(path, { recursive: true, force: true }));
}
