import { resolve } from 'node:path';
import {
  bareRelativePath,
  encodingProblem,
  foldCase,
  placeInJson,
  type Exit,
  type FilePath,
  type Place,
  type Position,
  type Problem,
  type TextFile,
} from '../../base';
import { workDirectory, type Job } from '../job';
import { explainCrash, findCrash } from './crashes';
import { findDebugCalls } from './debug-calls';
import { findReport, headingOf, plainText, type Report, type ReportedProblem } from './report';

const DOWNLOAD_TITLES = /PACKAGE LIST|DOWNLOAD|VERIFYING DEPENDENCIES|SOLVING PACKAGE/;

export function isDamagedCache({ stderr }: Exit): boolean {
  const report = findReport(stderr);
  if (report?.type === 'compile-errors')
    return stderr.slice(0, stderr.indexOf('{"type":')).includes('Corrupt File');
  return /CORRUPT CACHE|Corrupt File|not enough bytes/.test(stderr);
}

/** On a cold cache, two of the compiler's own threads sometimes write d.dat at once. */
export function racedItself({ code, stderr }: Exit): boolean {
  return code !== 0 && !findReport(stderr) && stderr.includes('resource busy (file is locked)');
}

export function encodingProblems(job: Job): Problem[] {
  return job.graph.files.filter((file) => file.encoding !== 'UTF-8').map((file) => encodingProblem(file));
}

/** Elm counts code points, and its ranges end after their last character. */
function rangeOf(
  job: Job,
  file: TextFile | undefined,
  { start, end }: ReportedProblem['region'],
): Place['range'] {
  // Elm 0.19.2 alone counts from 0.
  const firstNumber = job.compiler.version === '0.19.2' ? 0 : 1;
  const lines = file?.text.split('\n') ?? [];
  const convert = (position: Position): Position => {
    const line = position.line - firstNumber;
    const before = position.column - firstNumber;
    const characters = [...(lines[line] ?? '')].slice(0, before);
    return { line: line + 1, column: before + 1 + characters.join('').length - characters.length };
  };
  const first = convert(start);
  const after = convert(end);
  const column = Math.max(after.column - 1, first.line === after.line ? first.column : 1);
  return { start: first, end: { line: after.line, column } };
}

function explainGeneralError(job: Job, report: Report & { type: 'error' }): Problem {
  const { title } = report;
  // A twin's elm.json leads back to the project in each of its source directories.
  const wayBack = bareRelativePath(workDirectory(job), job.project.directory);
  const text = plainText(report.message);
  const details = wayBack ? text.replaceAll(`${wayBack}/`, '') : text;
  if (title === 'DEBUG REMNANTS') {
    return {
      tag: 'compiler',
      message: 'Elm cannot optimize code that uses the Debug module.',
      places: job.graph.files.flatMap(findDebugCalls),
      hints: ['Remove these calls, or set "optimize": false under "parcel-elm" in package.json.'],
    };
  }
  if (DOWNLOAD_TITLES.test(title)) {
    return {
      tag: 'compiler',
      message: `Elm could not get the packages that elm.json lists (${title}).`,
      places: [placeInJson(job.project.elmJson, ['dependencies'], 'key')],
      details,
      hints: [
        `Check the connection and any proxy. Packages are kept in ${job.elmHome}, and then work offline.`,
      ],
    };
  }
  const places = report.path === null ? [] : [{ file: resolve(job.project.directory, report.path) }];
  if (title === 'ELM VERSION MISMATCH') places[0] = placeInJson(job.project.elmJson, ['elm-version']);
  return { tag: 'compiler', message: title, places, details, heading: headingOf(title, report.path) };
}

/** Elm spells a path as the module's name does, which the disk need not. */
function findReported({ graph }: Job, file: FilePath): [FilePath, TextFile | undefined] {
  const exact = graph.files.find(({ path, realPath }) => path === file || realPath === file);
  if (exact) return [file, exact];
  const alike = graph.files.find(({ path, realPath }) =>
    [path, realPath].map(foldCase).includes(foldCase(file)),
  );
  return [alike?.path ?? file, alike];
}

/** Only problems tagged `compile` follow from the sources alone. */
export function explainFailure(job: Job, exit: Exit): Problem[] {
  const misencoded = encodingProblems(job);
  if (misencoded.length > 0) return misencoded;
  const crash = racedItself(exit) || isDamagedCache(exit) ? undefined : findCrash(exit);
  if (crash) return [explainCrash(job, exit, crash)];
  const report = findReport(exit.stderr) ?? findReport(exit.stdout);
  if (!report) {
    const hint =
      exit.code === null
        ? 'The system may have run out of memory. Build again.'
        : 'Delete the elm-stuff folder and build again. If that does not help, the fault is in the compiler.';
    const message = `Elm ${job.compiler.version} stopped without a report: ${exit.reason}.`;
    return [
      { tag: 'compiler', message, details: (exit.stderr + exit.stdout).trim() || undefined, hints: [hint] },
    ];
  }
  return explainReport(job, report);
}

export function explainReport(job: Job, report: Report): Problem[] {
  if (report.type === 'error') return [explainGeneralError(job, report)];

  return report.errors.flatMap(({ path, problems }) => {
    const [file, source] = findReported(job, resolve(workDirectory(job), path));
    const shownPath = bareRelativePath(job.project.directory, file);
    return problems.map(({ title, region, message }): Problem => ({
      tag: 'compile',
      message: `${title} in ${shownPath}`,
      places: [{ file, range: rangeOf(job, source, region) }],
      details: plainText(message),
      heading: headingOf(title, shownPath),
    }));
  });
}
