import { spawnSync } from 'node:child_process';
import { win32 } from 'node:path';
import spawn from 'cross-spawn';
import { finished, type Exit, type FilePath } from '../../base';

export interface Command {
  path: FilePath;
  args: string[];
  cwd: FilePath;
  env: Record<string, string | undefined>;
}

/** `started` is told the id of a new process group, so that a wrapper script can be ended with what it starts. */
export function launch({ path, args, cwd, env }: Command, started: (pid?: number) => void): Promise<Exit> {
  return finished(() => {
    const child = spawn(path, args, { cwd, env, detached: process.platform !== 'win32', windowsHide: true });
    started(child.pid);
    return child;
  });
}

const TASKKILL_TIMEOUT_MS = 10_000;

/** Windows has no process groups, and a `.cmd` compiler is the child of a cmd.exe. */
function killTree(pid: number): void {
  // By its whole path, since Windows would look in the current folder first.
  const taskkill = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  const { status } = spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], {
    stdio: 'ignore',
    windowsHide: true,
    timeout: TASKKILL_TIMEOUT_MS,
  });
  if (status !== 0) process.kill(pid, 'SIGKILL');
}

/** Ends a process and all that it started. It does so before it returns, since the watchdog then exits. */
export function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') killTree(pid);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
