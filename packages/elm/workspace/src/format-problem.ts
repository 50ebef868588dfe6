import { relative } from 'node:path';
import { Disk, type FilePath, type Place, type Problem } from '@elm-parcel/core/base';

/** Nothing if the file cannot be read. */
export function textOfLine(file: FilePath, line: number): string | undefined {
  return new Disk().peekText(file)?.split(/\r?\n/)[line - 1];
}

function formatPlace({ file, range }: Place, cwd: string, showsLine: boolean): string {
  if (!range) return relative(cwd, file);
  const { start, end } = range;
  const heading = `${relative(cwd, file)}:${start.line}:${start.column}`;
  const line = showsLine ? textOfLine(file, start.line) : undefined;
  if (line === undefined) return heading;
  const width = (end.line === start.line ? end.column : line.length) - start.column + 1;
  return `${heading}\n  ${line}\n  ${line.slice(0, start.column - 1).replace(/[^\t]/g, ' ')}${'^'.repeat(Math.max(width, 1))}`;
}

/** A problem as plain text, with paths relative to `cwd`. */
export function formatProblem(
  { tag, message, places = [], details, hints = [] }: Problem,
  cwd: string = process.cwd(),
): string {
  // Elm's own report shows the line already.
  const where = places.map((place) => formatPlace(place, cwd, tag !== 'compile'));
  return [[message, ...where].join('\n'), details, hints.map((hint) => `Hint: ${hint}`).join('\n')]
    .filter(Boolean)
    .join('\n\n');
}
