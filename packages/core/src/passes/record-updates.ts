import type { CallExpression } from 'acorn';
import type { Rewrite } from '../program/rewrite';
import { nameOf } from '../program/syntax';

/** `_Utils_update(model, {a: 1})` becomes `{...model, a: 1}`, which engines clone by shape rather than key by key. */
export function spreadRecordUpdate(rewrite: Rewrite, call: CallExpression): void {
  const [record, fields] = call.arguments;
  if (nameOf(call.callee) !== '_Utils_update' || !record || fields?.type !== 'ObjectExpression') return;
  const { code } = rewrite.original;
  const opening = code.indexOf('(', call.callee.end) + 1;
  if (code.slice(fields.end, call.end).trim() !== ')') return;
  rewrite
    .replace(call.start, opening, '({...')
    .replace(fields.start, fields.start + 1, '')
    .drop(call.callee);
}
