import { escapeMarkdown, type Diagnostic, type DiagnosticCodeFrame } from '@parcel/diagnostic';
import type { Disk, FilePath, Place, Problem } from '@elm-parcel/workspace';

function codeFrames(disk: Disk, places: Place[]): DiagnosticCodeFrame[] {
  const byFile = new Map<FilePath, Place[]>();
  for (const place of places) byFile.set(place.file, [...(byFile.get(place.file) ?? []), place]);
  return [...byFile].flatMap(([filePath, inFile]) => {
    const codeHighlights = inFile.flatMap(({ range }) => range ?? []);
    // Parcel would read the file as UTF-8, and fails on one that is missing.
    const code = disk.peekText(filePath);
    return code === undefined
      ? []
      : [{ filePath, code: codeHighlights.length > 0 ? code : '', codeHighlights }];
  });
}

/** One diagnostic for each problem, laid out for a terminal. The reporter adapts it to Parcel's overlay. */
export function toDiagnostics(disk: Disk, problems: Problem[]): Diagnostic[] {
  return problems.map(({ message, places = [], details, heading, hints = [] }): Diagnostic => {
    const frames = codeFrames(disk, places);
    // Without skipFormatting, Markdown would eat underscores and backslashes. Hints go through it regardless.
    const diagnostic: Diagnostic = { message, skipFormatting: true, hints: hints.map(escapeMarkdown) };
    if (heading !== undefined) {
      // Only a message is printed without indentation. Elm shows the code, so a frame adds just its place.
      diagnostic.message = `\n${heading}\n\n${details}`;
      for (const frame of frames) frame.code = '';
    } else if (details !== undefined) {
      diagnostic.stack = details;
    }
    if (frames.length > 0) diagnostic.codeFrames = frames;
    return diagnostic;
  });
}
