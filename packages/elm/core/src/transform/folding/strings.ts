// swc orders strings by code point, where JavaScript orders them by UTF-16 unit. As it transforms, it also
// holds a surrogate as the six characters of its escape, and takes any such six characters to be a surrogate.
// The minifier can move a literal anywhere, so these strings are hidden wherever they stand.
import type { AnyNode } from 'acorn';
import { isFunction, literal, stringOf, walk } from '../../program';
import { PURE } from '../optimize/purity';
import type { Rewrite } from '../rewrite';

const SURROGATE = /[\ud800-\udfff]/;
/** The place after a backslash that swc could take for the start of an escape. */
const INSIDE_FALSE_ESCAPE = /(?<=\\)(?=[u\ud800-\udfff])/;

/** Spares most definitions a parse. */
export function mayMisfoldStrings(code: string): boolean {
  return /[\ud800-\udfff]|\\[\\ux]/.test(code);
}

/** The same string. Engines drop the call, and swc keeps it, also with its `unsafe` options. */
function hidden(code: string): string {
  return `(${PURE}${code}.concat())`;
}

export function hideStrings(rewrite: Rewrite): void {
  const labels = new Set<AnyNode | null | undefined>();
  const inSums = new Set<AnyNode>();
  walk(rewrite.tree, (node) => {
    if (node.type === 'SwitchCase') labels.add(node.test);
    if (node.type === 'BinaryExpression' && node.operator === '+' && !inSums.has(node))
      addParts(node, inSums);
    const text = stringOf(node);
    if (text === undefined) return;
    const { start, end } = node;
    const pieces = text.split(INSIDE_FALSE_ESCAPE);
    if (pieces.length > 1) {
      rewrite.replace(start, end, `(${PURE}${literal(pieces)}.join(${hidden("''")}))`);
      return;
    }
    // A label is only compared with the subject of its switch, which is hidden if it could be equal.
    const hasSurrogate = SURROGATE.test(text) && !labels.has(node);
    const mayStartEscape = text.endsWith('\\') && inSums.has(node);
    if (hasSurrogate || mayStartEscape) rewrite.replace(start, end, hidden(rewrite.textOf(node)));
  });
}

/** As it transforms, swc looks into no call or function. */
function addParts(expression: AnyNode, to: Set<AnyNode>): void {
  walk(expression, (part) => {
    to.add(part);
    return part.type !== 'CallExpression' && !isFunction(part);
  });
}
