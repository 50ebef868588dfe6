// How a text file is laid out, so that what we add to it looks like the rest.

export function lineEndingOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
}

/** One step of indentation. */
export function indentationOf(text: string): string {
  return /^[ \t]+(?=["'<\w])/m.exec(text)?.[0] ?? '  ';
}

export function startOfLine(text: string, offset: number): number {
  const before = text.slice(0, offset);
  return Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
}

/** The indentation of the line that holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset)))?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(startOfLine(text, offset), offset).trim() === '';
}

export function splice(text: string, start: number, end: number, inserted = ''): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

export function appendLines(text: string, lines: string[]): string {
  const ending = lineEndingOf(text);
  const closed = text === '' || /[\r\n]$/.test(text) ? text : text + ending;
  return closed + lines.map((line) => line + ending).join('');
}
