import { escapeMarkdown, type Diagnostic, type DiagnosticCodeFrame } from '@parcel/diagnostic';
import { getOrAdd, type FilePath, type Inputs, type Place, type Problem } from '@elm-parcel/core';

function codeFrames(inputs: Inputs, places: Place[]): DiagnosticCodeFrame[] {
  const byFile = new Map<FilePath, Place[]>();
  for (const place of places) getOrAdd(byFile, place.file, () => []).push(place);
  return [...byFile].flatMap(([filePath, inFile]) => {
    const codeHighlights = inFile.flatMap(({ range }) => range ?? []);
    // Parcel would read the file as UTF-8, and fails on one that is missing.
    const code = inputs.fresh().read(filePath)?.text;
    return code === undefined
      ? []
      : [{ filePath, code: codeHighlights.length > 0 ? code : '', codeHighlights }];
  });
}

/**
 * Only `stack` keeps its layout in both the terminal and the overlay, and the overlay hides it next to a
 * code frame. So a problem with details becomes two diagnostics: the place, then the details.
 */
export function toDiagnostics(inputs: Inputs, problems: Problem[]): Diagnostic[] {
  return problems.flatMap(({ message, places = [], details, hints = [] }): Diagnostic[] => {
    const frames = codeFrames(inputs, places);
    // Without this, Markdown would eat underscores and backslashes. Hints go through it regardless.
    const head = { message, skipFormatting: true, ...(frames.length > 0 && { codeFrames: frames }) };
    const tail = { hints: hints.map(escapeMarkdown), ...(details !== undefined && { stack: details }) };
    return details !== undefined && frames.length > 0
      ? [head, { message: 'In detail:', skipFormatting: true, ...tail }]
      : [{ ...head, ...tail }];
  });
}
