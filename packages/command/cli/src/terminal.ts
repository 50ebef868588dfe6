import { relative } from 'node:path';
import { formatProblem, type FilePath, type Problem } from '@elm-parcel/workspace';

export const EXIT = { success: 0, failure: 1, usage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function progress(message: string): void {
  console.error(message);
}

export function announce(verb: string, paths: FilePath[]): void {
  for (const path of paths) console.log(`${verb} ${relative('.', path)}`);
}

export function finish(problems: Problem[], warnings: Problem[]): ExitCode {
  for (const warning of warnings) console.error(`Warning: ${formatProblem(warning)}\n`);
  for (const problem of problems) console.error(`Error: ${formatProblem(problem)}\n`);
  return problems.length === 0 ? EXIT.success : EXIT.failure;
}
