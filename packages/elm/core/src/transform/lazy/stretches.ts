// A stretch is code without branches. If one of its checks fails, the others are sure to follow, so their chunks are
// fetched at the same time.
import type { AnyNode, Identifier } from 'acorn';
import { childrenOf, isFunction } from '../../program';

export interface Stretch {
  /** The one around it, in the same function. */
  outer: Stretch | undefined;
  /** The function that begins with it. */
  start?: AnyNode;
  mentions: { node: Identifier; isCalled: boolean }[];
}

const STRAIGHT_STATEMENT = /^(VariableDeclaration|ExpressionStatement|ReturnStatement)$/;

function branchesOf(node: AnyNode): (AnyNode | null | undefined)[] {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate];
  if (node.type === 'SwitchStatement') return node.cases;
  return node.type === 'LogicalExpression' ? [node.right] : [];
}

export function stretchesIn(tree: AnyNode): Stretch[] {
  const stretches: Stretch[] = [];
  const begin = (outer?: Stretch, start?: AnyNode): Stretch => {
    const stretch = { outer, start, mentions: [] };
    stretches.push(stretch);
    return stretch;
  };

  const visit = (node: AnyNode, around: Stretch, isCalled: boolean): void => {
    if (node.type === 'Identifier') around.mentions.push({ node, isCalled });
    let stretch = isFunction(node) ? begin(undefined, node) : around;
    const branches = new Set(branchesOf(node));
    const isSequence = node.type === 'BlockStatement' || node.type === 'SwitchCase';
    for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) {
      const isCallee = node.type === 'CallExpression' && node.callee === child;
      visit(child, branches.has(child) ? begin(stretch) : stretch, isCallee);
      // What follows a statement with branches may be skipped by a return in one of them.
      if (isSequence && child.type.endsWith('Statement') && !STRAIGHT_STATEMENT.test(child.type))
        stretch = begin(stretch);
    }
  };
  visit(tree, begin(), false);
  return stretches;
}
