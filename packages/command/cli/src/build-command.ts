import { resolve } from 'node:path';
import { writeOutput } from '@elm-parcel/workspace';
import { compile } from './compile';
import { announce, finish, progress, type ExitCode } from './terminal';

export async function buildCommand(
  files: string[],
  out: string,
  flags: { optimize?: boolean; debug?: boolean },
): Promise<ExitCode> {
  const compiled = await compile({ files, ...flags, onProgress: progress });
  if (!compiled.ok) return finish(compiled.problems, compiled.warnings);
  const path = resolve(out);
  const { hasChanged, problems } = writeOutput(path, compiled.code);
  if (problems.length === 0) announce(hasChanged ? 'Wrote' : 'Unchanged', [path]);
  return finish(problems, compiled.warnings);
}
