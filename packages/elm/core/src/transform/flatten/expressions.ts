// Flattens expressions, nested functions among them. Each that lies too deep is lifted into a function of its
// own in a top-level array, where a minifier leaves it, and is replaced by a call:
//
//     f(g(x + y))   becomes   f($lifted[0](function ($index) { switch ($index) { case 0: return x; … } }))
//                   with      $lifted = [function ($outer) { return g($outer(0) + $outer(1)); }]
//
// Variables are looked up and never copied, since a closure can be made before one gets its last value.
import type { AnyNode } from 'acorn';
import { getOrAdd, type GeneratedName } from '../../base';
import { childrenOf, depthAddedBy, depthsIn, isExpression, originOf } from '../../program';
import { applyEdits, type Edit } from '../edits';
import { findTiedFunctions, localNamesOf } from './compiler-syntax';

const MAX_DEPTH = 80;
/** A flatter expression is not worth a function. */
const MIN_LIFTED_DEPTH = 20;

/** The code that stays where it is, or one lifted expression. */
interface Region {
  node: AnyNode;
  parent?: Region;
  edits: Edit[];
  /** The parent's own variables that this region, or one lifted out of it, looks up. */
  lookups: Map<number, string>;
}

interface Scope {
  parent?: Scope;
  region: Region;
  /** Each variable, with a number that no other has. */
  variables: Map<string, number>;
}

interface Visit {
  node: AnyNode;
  parent?: AnyNode;
  depth: number;
  region: Region;
  scope?: Scope;
}

export interface Lifted {
  code: string;
  /** The items of the array. */
  functions: string[];
}

/** A method stays, since it needs its object. */
function isLiftable({ node, parent }: Visit): boolean {
  const isCallee = parent?.type === 'CallExpression' && parent.callee === node;
  if (isCallee && node.type === 'MemberExpression') return false;
  return isExpression(node) && node.type !== 'AssignmentExpression';
}

/** Replaces a variable of another region with a call of `$outer`. */
function lookUp(name: string, { node, region, scope }: Visit): void {
  let owner = originOf(name) ? undefined : scope;
  while (owner && !owner.variables.has(name)) owner = owner.parent;
  const index = owner?.variables.get(name);
  if (!owner || index === undefined || owner.region === region) return;
  region.edits.push({ start: node.start, end: node.end, text: `$outer(${index})` });
  let outermost = region;
  while (outermost.parent && outermost.parent !== owner.region) outermost = outermost.parent;
  outermost.lookups.set(index, name);
}

/** Parents come before the regions that are lifted out of them. */
function cutIntoRegions(tree: AnyNode): Region[] {
  const depths = depthsIn(tree);
  const tied = findTiedFunctions(tree);
  const root: Region = { node: tree, edits: [], lookups: new Map() };
  const regions = [root];
  const pending: Visit[] = [{ node: tree, depth: 0, region: root }];
  let variableCount = 0;
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node } = visit;
    let { depth, region, scope } = visit;
    if (node.type === 'Identifier') lookUp(node.name, visit);
    const liesTooDeep = depth >= MAX_DEPTH && (depths.get(node) ?? 0) > MIN_LIFTED_DEPTH;
    if (liesTooDeep && isLiftable(visit) && !tied?.has(node)) {
      region = { node, parent: region, edits: [], lookups: new Map() };
      regions.push(region);
      depth = 0;
    }
    const names = localNamesOf(node);
    if (names) {
      const variables = new Map(names.map((name) => [name, variableCount++]));
      scope = { parent: scope, region, variables };
    }
    depth += depthAddedBy(node);
    for (const child of childrenOf(node)) pending.push({ node: child, parent: node, depth, region, scope });
  }
  return regions;
}

/** The function with which a region looks variables up. */
function printLookup({ lookups, parent }: Region): string {
  const hasOuter = parent?.parent !== undefined;
  if (lookups.size === 0) return hasOuter ? '$outer' : '';
  const cases = [...lookups].map(([index, name]) => `case ${index}: return ${name};`);
  if (hasOuter) cases.push('default: return $outer($index);');
  return `function ($index) { switch ($index) { ${cases.join(' ')} } }`;
}

/** `tree` is that of `code`, and `array` is the name that the caller will give the functions. */
export function liftExpressions(code: string, tree: AnyNode, array: GeneratedName): Lifted {
  // The items of a long list pattern repeat each other's paths, so many functions are the same.
  const indexes = new Map<string, number>();
  let rest = code;
  for (const region of cutIntoRegions(tree).reverse()) {
    const { start, end } = region.node;
    const text = applyEdits(code, region.edits, start, end);
    if (region.parent) {
      const index = getOrAdd(indexes, `function ($outer) { return ${text}; }`, () => indexes.size);
      region.parent.edits.push({ start, end, text: `${array}[${index}](${printLookup(region)})` });
    } else {
      rest = text;
    }
  }
  return { code: rest, functions: [...indexes.keys()] };
}
