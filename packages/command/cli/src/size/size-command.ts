import { resolve } from 'node:path';
import {
  Disk,
  openWorkspace,
  writePage,
  type FilePath,
  type Problem,
  type SizeReport,
} from '@elm-parcel/workspace';
import { announce, finish, progress, type ExitCode } from '../terminal';
import { formatAdvice } from './advice';
import { printPage } from './html';
import { findMinifier } from './minifier';
import { formatTable } from './table';
import { formatWhy, unknownName } from './why';

const DEFAULT_PAGE = 'elm-size.html';

const NO_MINIFIER: Problem = {
  tag: 'output',
  message: 'No minifier was found, so these are the sizes of code that is not minified. A build ships less.',
  hints: [
    'Install one of @swc/core, esbuild, rolldown and terser. Parcel, Vite, webpack and Rspack each bring one.',
  ],
};

function formatReport(report: SizeReport, why: string | undefined, root: FilePath): string {
  if (why !== undefined) return formatWhy(why, report, root);
  return [formatTable(report, root), ...formatAdvice(report, root)].join('\n\n');
}

function savePage(name: string, html: string): Problem[] {
  const path = resolve(name || DEFAULT_PAGE);
  const { hasChanged, problems } = writePage(path, html);
  console.log();
  if (problems.length === 0) announce(hasChanged ? 'Wrote' : 'Unchanged', [path]);
  return problems;
}

/** An empty `html` asks for the page under its default name. */
export async function sizeCommand(
  files: string[],
  { why, html }: { why?: string; html?: string },
): Promise<ExitCode> {
  const root = new Disk().realPath(process.cwd());
  const minify = await findMinifier(root);
  const advises = why === undefined || html !== undefined;
  const workspace = openWorkspace({ root });
  const { reports, problems, warnings } = await workspace
    .measure(files, { minify, why, advises, onProgress: progress })
    .finally(() => workspace.close());
  if (reports.length === 0) return finish(problems, warnings);
  const unknown = why === undefined ? undefined : unknownName(why, reports, root);
  if (unknown) return finish([...problems, unknown], warnings);

  console.log(reports.map((report) => formatReport(report, why, root)).join('\n\n'));
  if (html !== undefined) problems.push(...savePage(html, printPage(reports, root, !!minify)));
  return finish(problems, minify ? warnings : [...warnings, NO_MINIFIER]);
}
