// A site costs about 15 gzipped bytes. These prices keep all of a real app's sites under 2% of its size.
import type { AnyNode } from 'acorn';
import type { Estimator } from './estimator';
import { elementAround, isHandedOn, type Items } from './items';
import { freeIn, resultsOf } from './compiler-forms';

/** What a site must save. */
export interface Price {
  /** The least number of nodes that are not deferred already: in all, and for each value that it compares. */
  nodes: number;
  nodesPerValue: number;
  effort: number;
  /** With more, it is unlikely that all stay the same. */
  maxValues: number;
}

const ITEM: Price = { nodes: 1, nodesPerValue: 0, effort: 4, maxValues: 24 };
/** Without a site, it could not be a key of the item around it. */
const OUTCOME_OF_TEST: Price = { ...ITEM, effort: 1 };
const OTHER: Price = { nodes: 30, nodesPerValue: 20, effort: 0, maxValues: 7 };
/** It is skipped with the item in most draws. */
const INSIDE_ITEM: Price = { ...OTHER, nodes: 200 };

/** Whether it is a result of a `case` or a helper with a test, whose value can only be a key if it is deferred. */
function isOutcomeOfTest(estimator: Estimator, node: AnyNode): boolean {
  const around = [...estimator.tree.ancestorsOf(node)].find(({ type }) => type === 'FunctionExpression');
  if (around?.type !== 'FunctionExpression' || !resultsOf(around).includes(node)) return false;
  const { tests, loops } = estimator.workOf(around.body);
  return tests && !loops && freeIn(estimator.tree, around.body).size > 1;
}

export function priceOf(estimator: Estimator, node: AnyNode, items: Items): Price {
  if (!items.local.has(estimator.tree.functionAround(node))) return OTHER;
  const outer = elementAround(estimator, node);
  // A node of a tree is computed again for a change anywhere below it. Its own row need not be.
  const isOwnRow = outer && estimator.workOf(outer).recurses && !estimator.workOf(node).recurses;
  if (isOwnRow) return ITEM;
  if (isHandedOn(estimator, node)) return INSIDE_ITEM;
  if (estimator.isElement(node) && isOutcomeOfTest(estimator, node)) return OUTCOME_OF_TEST;
  return outer ? INSIDE_ITEM : ITEM;
}
