import { relative } from 'node:path';
import type { FilePath, Problem, Result } from '@elm-parcel/core';
import { formatProblem } from './format-problem';

export const EXIT = { success: 0, failure: 1, usage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function progress(message: string): void {
  console.error(message);
}

export function announce(verb: string, paths: FilePath[]): void {
  for (const path of paths) console.log(`${verb} ${relative('.', path)}`);
}

export function finish(result: Result<unknown>, warnings: Problem[]): ExitCode {
  for (const warning of warnings) console.error(`Warning: ${formatProblem(warning)}\n`);
  if (result.ok) return EXIT.success;
  for (const problem of result.problems) console.error(`Error: ${formatProblem(problem)}\n`);
  return EXIT.failure;
}
