import type { AnyNode, CallExpression } from 'acorn';
import { nameOf, walk } from '../program';
import type { Rewrite } from './rewrite';

/** False if the code is not as expected. */
export type Patch = (rewrite: Rewrite) => boolean;

export function findAll<Type extends AnyNode['type']>(
  root: AnyNode,
  type: Type,
): (AnyNode & { type: Type })[] {
  const found: AnyNode[] = [];
  walk(root, (node) => {
    if (node.type === type) found.push(node);
  });
  return found.sort((a, b) => a.start - b.start) as (AnyNode & { type: Type })[];
}

export function callsOf(root: AnyNode, name: string): CallExpression[] {
  return findAll(root, 'CallExpression').filter(({ callee }) => nameOf(callee) === name);
}

/** `before` and `after` go around the node. They mention `name`. */
export function surround(
  rewrite: Rewrite,
  node: AnyNode | undefined,
  name: string,
  before: string,
  after: string,
): boolean {
  if (node) rewrite.replace(node.start, node.start, before).replace(node.end, node.end, after).mention(name);
  return node !== undefined;
}
