// Runs as a process of its own. Its input ends when the build does, however that happens.
import { readFileSync, rmSync } from 'node:fs';
import type { Leftovers } from './watchdog';

const lastReport = readFileSync(0, 'utf8').trim().split('\n').at(-1);
const { pid, locks }: Leftovers = lastReport ? JSON.parse(lastReport) : { locks: [] };
try {
  if (pid !== undefined) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
} catch {
  // It has ended already.
}
for (const lock of locks) rmSync(lock, { recursive: true, force: true });
