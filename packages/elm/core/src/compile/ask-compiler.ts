import spawn from 'cross-spawn';
import { finished, type Exit, type FilePath } from '../base';
import { killGroup } from './make/launch';

const ANSWER_TIMEOUT_MS = 30_000;

/** Runs the compiler with a flag that only makes it print something. */
export async function askCompiler(
  path: FilePath,
  flag: string,
  env: Record<string, string | undefined>,
): Promise<Exit> {
  let timedOut = false;
  const exit = await finished(() => {
    const child = spawn(path, [flag], { env, windowsHide: true });
    const end = (): void => {
      timedOut = true;
      // A `.cmd` compiler is the child of a cmd.exe.
      if (process.platform === 'win32') killGroup(child.pid);
      else child.kill();
    };
    // The timer of `spawn` would keep us alive to its end, if the program does not start.
    const timer = setTimeout(end, ANSWER_TIMEOUT_MS);
    child.on('close', () => clearTimeout(timer));
    // What a script started outlives the timeout, and would hold the output open.
    return child.on('exit', () => {
      if (!timedOut) return;
      child.stdout?.destroy();
      child.stderr?.destroy();
    });
  });
  // On Windows a process that was ended has an exit code like any other.
  return timedOut && exit.code !== null ? { ...exit, code: null, reason: 'it did not answer in time' } : exit;
}
