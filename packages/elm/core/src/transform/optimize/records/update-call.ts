import type { AnyNode, CallExpression } from 'acorn';
import { entriesOf, nameOf } from '../../../program';

export interface Update {
  record: AnyNode;
  /** The object literal that holds the changes. */
  changeList: AnyNode;
  changes: Map<string, AnyNode>;
}

/** Elm prints `{ record | a = 1 }` as `_Utils_update(record, {a: 1})`. */
export function updateOf(call: CallExpression): Update | undefined {
  if (nameOf(call.callee) !== '_Utils_update') return undefined;
  const [record, changeList] = call.arguments;
  const entries = entriesOf(changeList);
  return record && changeList && entries && { record, changeList, changes: new Map(entries) };
}
