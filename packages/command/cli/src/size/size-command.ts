import { Disk, openWorkspace, type Problem } from '@elm-parcel/workspace';
import { finish, progress, type ExitCode } from '../terminal';
import { formatAdvice } from './advice';
import { findMinifier } from './minifier';
import { formatTable } from './table';
import { formatWhy, unknownName } from './why';

const NO_MINIFIER: Problem = {
  tag: 'output',
  message: 'No minifier was found, so these are the sizes of code that is not minified. A build ships less.',
  hints: ['Install @swc/core, which also comes with Parcel.'],
};

export async function sizeCommand(files: string[], { why }: { why?: string }): Promise<ExitCode> {
  const root = new Disk().realPath(process.cwd());
  const minify = findMinifier(root);
  const workspace = openWorkspace({ root });
  const { reports, problems, warnings } = await workspace
    .measure(files, { minify, why, advises: why === undefined, onProgress: progress })
    .finally(() => workspace.close());
  if (reports.length === 0) return finish(problems, warnings);
  const unknown = why === undefined ? undefined : unknownName(why, reports, root);
  if (unknown) return finish([...problems, unknown], warnings);

  const texts = reports.map((each) =>
    why === undefined
      ? [formatTable(each, root), ...formatAdvice(each, root)].join('\n\n')
      : formatWhy(why, each, root),
  );
  console.log(texts.join('\n\n'));
  return finish(problems, minify ? warnings : [...warnings, NO_MINIFIER]);
}
