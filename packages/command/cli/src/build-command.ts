import { resolve } from 'node:path';
import { Inputs, MARK, writeGenerated } from '@elm-parcel/core';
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
  const { paths, problems } = writeGenerated(
    new Inputs(),
    [{ path, text: `// ${MARK}\n${compiled.code}` }],
    'output',
  );
  if (problems.length === 0) announce(paths.length > 0 ? 'Wrote' : 'Unchanged', [path]);
  return finish(problems, compiled.warnings);
}
