import type { ChildProcess } from 'node:child_process';
import { messageOf } from './problem';

export interface Exit {
  /** Null when the process did not start, or was killed. */
  code: number | null;
  /** How it ended, as a clause for a message. */
  reason: string;
  stdout: string;
  stderr: string;
}

/**
 * Starts a process and collects its output. Never rejects. `start` returns a ChildProcess. Its type does not say
 * so, since users of `compile()` load these declarations, and may lack those of Node.
 */
export function finished(start: () => object): Promise<Exit> {
  return new Promise((resolve) => {
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const end = (code: number | null, reason: string): void =>
      resolve({
        code,
        reason,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
      });
    const notStarted = (error: unknown): void => {
      const code = (error as NodeJS.ErrnoException).code;
      end(
        null,
        code === 'EACCES' ? 'it is not executable' : `it did not start (${code ?? messageOf(error)})`,
      );
    };
    try {
      const child = start() as ChildProcess;
      child.on('error', notStarted);
      child.stdin?.on('error', () => {}).end();
      child.stdout?.on('data', (data: Buffer) => stdout.push(data));
      child.stderr?.on('data', (data: Buffer) => stderr.push(data));
      child.on('close', (code, signal) =>
        end(code, signal ? `it was killed by ${signal}` : `it exited with code ${code}`),
      );
    } catch (error) {
      notStarted(error);
    }
  });
}
