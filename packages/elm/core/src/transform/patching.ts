import type { AnyNode, CallExpression } from 'acorn';
import { defineAll, nameOf, walk, type Definition } from '../program';
import { Rewrite } from './rewrite';

/** False if the code is not as expected. */
export type Patch = (rewrite: Rewrite) => boolean;

/** Nothing if the definition is not as expected. It is parsed again, to learn what it mentions now. */
export function withPatch(definition: Definition, patch: Patch | undefined): Definition[] | undefined {
  // With the debugger, the kernel also declares its names without a value.
  if (!patch || !definition.code.includes('function')) return [definition];
  const rewrite = new Rewrite(definition);
  return patch(rewrite) ? defineAll(rewrite.result().code) : undefined;
}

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
