// As it transforms, swc clamps the operand of `~` to 32 bits, where JavaScript wraps it. It also turns `x * 0.1 * 3`
// into `x * (0.1 * 3)`, which rounds differently.
import type { AnyNode } from 'acorn';
import { isFunction, walk } from '../../program';
import type { Rewrite } from '../rewrite';

/** Spares most definitions a parse. The stars of a purity mark do not count. */
export function mayMisfoldNumbers(code: string): boolean {
  return code.includes('~') || (code.match(/\*(?![#/])/g)?.length ?? 0) > 1;
}

/** Whether swc is sure not to find the value of the expression. It follows no variable or call. */
function isUnknown(node: AnyNode): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'CallExpression':
      return true;
    case 'MemberExpression':
      return isUnknown(node.object);
    case 'UnaryExpression':
      // The operand of `~` is hidden if it could be known.
      return node.operator === '~' || isUnknown(node.argument);
    case 'BinaryExpression':
      return isUnknown(node.left) || isUnknown(node.right);
    default:
      return false;
  }
}

/** Whether the expression is a product with a known last factor, or could become one when a branch is chosen. */
function mayEndInKnownFactor(expression: AnyNode): boolean {
  let isFound = false;
  walk(expression, (node) => {
    if (node.type !== 'BinaryExpression') return node.type !== 'CallExpression' && !isFunction(node);
    isFound ||= node.operator === '*' && !isUnknown(node.right);
    return false;
  });
  return isFound;
}

/** The minifier removes this call again, and folds what is left rightly. */
function hide(rewrite: Rewrite, { start, end }: AnyNode): void {
  rewrite.replace(start, start, '(function (x) { return x; })((').replace(end, end, '))');
}

export function hideNumbers(rewrite: Rewrite): void {
  walk(rewrite.tree, (node) => {
    if (node.type === 'UnaryExpression' && node.operator === '~' && !isUnknown(node.argument))
      hide(rewrite, node.argument);
    if (node.type !== 'BinaryExpression' || node.operator !== '*') return;
    if (!isUnknown(node.right) && mayEndInKnownFactor(node.left)) hide(rewrite, node.right);
  });
}
