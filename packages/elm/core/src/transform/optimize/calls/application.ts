import type { AnyNode } from 'acorn';
import { elmCallOf, helperArity, type ElmCall } from '../../../program';

/** `f(a)` or `A2(f, a, b)` and its like: a named function with arguments, as Elm applies any function. */
export function applicationOf(node: AnyNode | null | undefined): ElmCall | undefined {
  const call = elmCallOf(node);
  if (!call || call.args.length !== (helperArity(node, 'A') ?? 1)) return undefined;
  return call.args.some(({ type }) => type === 'SpreadElement') ? undefined : call;
}

/** The function in `F2(…)` and its like. */
export function wrappedFunctionOf(node: AnyNode | null | undefined): AnyNode | undefined {
  return node?.type === 'CallExpression' && helperArity(node, 'F') ? node.arguments[0] : undefined;
}
