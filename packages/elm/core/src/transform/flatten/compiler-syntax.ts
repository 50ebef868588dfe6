// Code can be moved only if it keeps to the small part of JavaScript that the compiler prints. A postprocessor may not.
import type { AnyNode } from 'acorn';
import { memoByIdentity } from '../../base';
import { declaredBy, isFunction, nameOf, walk } from '../../program';

const ALWAYS_MOVABLE = new Set<AnyNode['type']>([
  'ArrayExpression',
  'AssignmentExpression',
  'BinaryExpression',
  'BlockStatement',
  'CallExpression',
  'CatchClause',
  'ConditionalExpression',
  'ExpressionStatement',
  'FunctionDeclaration',
  'IfStatement',
  'Literal',
  'LogicalExpression',
  'MemberExpression',
  'ObjectExpression',
  'Program',
  'ReturnStatement',
  'SequenceExpression',
  'SwitchCase',
  'SwitchStatement',
  'ThrowStatement',
  'UnaryExpression',
  'VariableDeclarator',
  'WhileStatement',
]);

/** A function's parameters and variables. Nothing for any other node. */
export function localNamesOf(node: AnyNode): string[] | undefined {
  if (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration') return undefined;
  return [...node.params.flatMap((each) => nameOf(each) ?? []), ...declaredBy(node.body)];
}

/** The names that a function itself assigns to. An item is `undefined` for an assignment that is not a tail call's. */
function assignedBy(functionNode: AnyNode): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  const statements = new Set<AnyNode>();
  walk(functionNode, (node) => {
    if (node.type === 'ExpressionStatement') statements.add(node.expression);
    if (node.type === 'AssignmentExpression')
      names.push(statements.has(node) ? nameOf(node.left) : undefined);
    return node === functionNode || !isFunction(node);
  });
  return names;
}

/**
 * Only a tail call assigns, and to its own function's parameters. With more than nine of those, the compiler prints
 * a function for each, which returns the next. This gives the inner ones, which cannot be parted from the outer.
 * It gives nothing if the code assigns in any other way.
 */
export function findTiedFunctions(tree: AnyNode): Set<AnyNode> | undefined {
  const returners = new Map<AnyNode, AnyNode>();
  const functions: AnyNode[] = [];
  walk(tree, (node) => {
    if (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration') return;
    functions.push(node);
    const [first] = node.body.body;
    if (first?.type === 'ReturnStatement' && first.argument) returners.set(first.argument, node);
  });

  const tied = new Set<AnyNode>();
  const localsOf = memoByIdentity((node: AnyNode) => new Set<string | undefined>(localNamesOf(node)));
  for (const assigner of functions) {
    for (const name of assignedBy(assigner)) {
      let owner: AnyNode | undefined = assigner;
      for (; owner && !localsOf(owner).has(name); owner = returners.get(owner)) tied.add(owner);
      if (!owner) return undefined;
    }
  }
  return tied;
}

export function isMovable(tree: AnyNode): boolean {
  const labels = new Set<string>();
  const topLevel = new Set<AnyNode>(tree.type === 'Program' ? tree.body : []);

  const isKnown = (node: AnyNode): boolean => {
    switch (node.type) {
      case 'Identifier':
        return node.name !== 'arguments' && node.name !== 'eval';
      case 'VariableDeclaration':
        return node.kind === 'var';
      case 'FunctionExpression':
        return !node.id && !node.async && !node.generator;
      case 'Property':
        return node.kind === 'init' && !node.shorthand && !node.method;
      case 'TryStatement':
        return topLevel.has(node);
      case 'BreakStatement':
      case 'ContinueStatement':
        return !!node.label;
      case 'LabeledStatement':
        return !labels.has(node.label.name);
      default:
        return ALWAYS_MOVABLE.has(node.type);
    }
  };

  let allKnown = true;
  walk(tree, (node) => {
    allKnown &&= isKnown(node);
    if (node.type === 'LabeledStatement') labels.add(node.label.name);
    return allKnown;
  });
  return allKnown && findTiedFunctions(tree) !== undefined;
}
