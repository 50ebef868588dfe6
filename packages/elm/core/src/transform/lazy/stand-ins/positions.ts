// Which expressions could have a stand-in: those whose value is only put somewhere, or handed on.
import type { AnyNode } from 'acorn';
import { memoByIdentity } from '../../../base';
import { childrenOf, elmCallOf, helperArity, isFunction, nameOf, type Definition } from '../../../program';
import { expressionOf, functionIn } from '../flow/code';

export interface Position {
  node: AnyNode;
  /** The nearest such expression around it, in the same function. */
  outer: Position | undefined;
  /** Whether it is evaluated as its constant is. */
  isInConstant: boolean;
  /** The record around it that a variable or a whole function stands for. */
  record: AnyNode | undefined;
  /** Whether it is the first argument of a `withDefault`, as the page for an unknown URL often is. */
  isDefault?: boolean;
}

function isHandedOn(node: AnyNode, parent: AnyNode): boolean {
  if (parent.type === 'VariableDeclarator') return parent.init === node;
  if (parent.type !== 'CallExpression')
    return parent.type === 'Property' || parent.type === 'ArrayExpression';
  const callee = helperArity(parent, 'A') ? parent.arguments[0] : parent.callee;
  // The optimizer looks for these literals.
  const isSyntax =
    node.type === 'ArrayExpression' ||
    (nameOf(parent.callee) === '_Utils_update' && node === parent.arguments[1]);
  return node !== callee && node !== parent.callee && !isSyntax && !helperArity(parent, 'F');
}

function isDefaultIn(node: AnyNode, parent: AnyNode): boolean {
  const call = elmCallOf(parent);
  return call?.args[0] === node && /^\$elm\$core\$(Maybe|Result)\$withDefault$/.test(call.callee.name);
}

function soleResultOf(expression: AnyNode): AnyNode | null | undefined {
  const last = functionIn(expression)?.body.body.at(-1);
  return last?.type === 'ReturnStatement' ? last.argument : undefined;
}

/** For each node, the innermost position that it is in. None in a loop, whose variables change. */
export const positionsIn = memoByIdentity((definition: Definition): Map<AnyNode, Position> => {
  const positions = new Map<AnyNode, Position>();
  const expression = expressionOf(definition);
  if (!expression) return positions;
  const soleResult = soleResultOf(expression);
  const pending: Position[] = [{ node: expression, outer: undefined, isInConstant: true, record: undefined }];
  for (let around = pending.pop(); around; around = pending.pop()) {
    const parent = around.node;
    if (parent.type === 'WhileStatement') continue;
    const inside = isFunction(parent) ? { outer: undefined, isInConstant: false, record: undefined } : around;
    for (const node of childrenOf(parent)) {
      const isNamed =
        node.type === 'ObjectExpression' && (parent.type === 'VariableDeclarator' || node === soleResult);
      const record = inside.record ?? (isNamed ? node : undefined);
      const own: Position = { ...inside, node, record, isDefault: isDefaultIn(node, parent) };
      const innermost = isHandedOn(node, parent) ? own : inside.outer;
      if (innermost) positions.set(node, innermost);
      pending.push({ ...own, outer: innermost });
    }
  }
  return positions;
});
