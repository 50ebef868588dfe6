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

export function killGroup(pid: number | undefined): void {
  try {
    if (pid !== undefined) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
