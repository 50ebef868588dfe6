import type { Place, Problem } from '../../../../test/contract/driver';

const PLACE = /^([^\s:][^:\n]*\.\w+)(?::(\d+):(\d+))?$/;

/** Takes apart the text that a user sees. The end of a place is where the marks under its line end. */
export function readProblems(text: string): Problem[] {
  const [head, ...paragraphs] = text.trim().split('\n\n');
  const [message, ...lines] = head.split('\n');
  const hints = paragraphs.at(-1)?.startsWith('Hint: ') ? paragraphs.pop().split('\n') : [];
  const details = paragraphs.join('\n\n');
  const places = lines.flatMap((each, index): Place[] => {
    const [, path, line, column] = PLACE.exec(each) ?? [];
    const file = path?.replaceAll('\\', '/');
    if (!line) return file ? [{ file }] : [];
    const marks = /^\s+(\^+)$/m.exec(lines[index + 2] ?? details)?.[1] ?? '^';
    const start = { line: Number(line), column: Number(column) };
    return [{ file, range: { start, end: { ...start, column: start.column + marks.length - 1 } } }];
  });
  return [
    {
      message,
      places,
      details: details || undefined,
      hints: hints.map((hint) => hint.slice('Hint: '.length)),
    },
  ];
}
