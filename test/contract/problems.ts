import type { Folder } from '../support/folder';
import type { Place, Problem } from './driver';

const describePlace = ({ file, range }: Place): string =>
  range ? `at ${file}:${range.start.line}:${range.start.column}` : `at ${file}`;

/** Problems as text, for comparing whole messages: each with its places as `file:line:column`, and its hints. */
export function describeProblems(app: Folder, problems: Problem[]): string {
  const lines = problems.flatMap(({ message, places, details, hints }) => [
    message,
    ...places.map(describePlace),
    ...(details ? [details] : []),
    ...hints.map((hint) => `hint: ${hint}`),
  ]);
  return lines.join('\n').replaceAll(app.root, '<app>');
}
