// Ways to add to a definition of the kernel. Each gives false if the code is not as expected.
import type { AnyNode, CallExpression, FunctionDeclaration, FunctionExpression } from 'acorn';
import { nameOf } from '../../program';
import type { Rewrite } from '../rewrite';

type Found = AnyNode | null | undefined;

/** Arrow functions are not among them, since the kernel has none. */
export function isPlainFunction(node: Found): node is FunctionDeclaration | FunctionExpression {
  return node?.type === 'FunctionDeclaration' || node?.type === 'FunctionExpression';
}

export function append(rewrite: Rewrite, node: Found, text: string): boolean {
  if (node) rewrite.replace(node.end, node.end, text);
  return !!node;
}

export function addArgument(rewrite: Rewrite, call: CallExpression | undefined, text: string): boolean {
  if (call?.arguments.length !== 1) return false;
  rewrite.replace(call.end - 1, call.end - 1, `, ${text}`);
  return true;
}

export function addParameter(rewrite: Rewrite, node: Found, only: string, added: string): boolean {
  if (!isPlainFunction(node) || node.params.map(nameOf).join() !== only) return false;
  return append(rewrite, node.params[0], `, ${added}`);
}

/** Puts a statement at the start of a function. */
export function startWith(rewrite: Rewrite, node: Found, statement: string): boolean {
  if (!isPlainFunction(node)) return false;
  rewrite.replace(node.body.start + 1, node.body.start + 1, ` ${statement}`);
  return true;
}
