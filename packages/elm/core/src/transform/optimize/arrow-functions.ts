import type { FunctionExpression } from 'acorn';
import type { Reprint } from './reprint';

/** Elm's output is ES5, and swc's minifier keeps it so. Arrows make it 2 to 4% smaller after gzip. */
export function printAsArrow(node: FunctionExpression, reprint: Reprint): string | undefined {
  const { code, survey } = reprint;
  if (survey.forbidsArrows) return undefined;
  const opening = code.indexOf('(', node.start);
  const closing = code.indexOf(')', node.params.at(-1)?.end ?? opening) + 1;
  // That leaves out methods, generators, named functions, and those with a comment in the way.
  if (code.slice(node.start, opening).trim() !== 'function') return undefined;
  if (code.slice(closing, node.body.start).trim() !== '') return undefined;
  return `(${reprint.around(node.params, opening, closing)} => ${reprint.print(node.body)})`;
}
