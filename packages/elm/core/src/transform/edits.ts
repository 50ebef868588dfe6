/** Replaces a range of some text. An empty range inserts, before any replacement that starts there. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A range of `code` with the edits made. They lie inside it, and do not overlap. */
export function applyEdits(code: string, edits: Edit[], from = 0, to = code.length): string {
  const pieces: string[] = [];
  let copied = from;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(code.slice(copied, start), text);
    copied = end;
  }
  pieces.push(code.slice(copied, to));
  return pieces.join('');
}
