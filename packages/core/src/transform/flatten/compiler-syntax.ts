// Code can be moved only if it keeps to the small part of JavaScript that the compiler prints. A postprocessor may not.
import type { AnyNode } from 'acorn';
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

/** Only a tail call assigns: in a statement, and to its own function's parameters. */
function assignsOnlyLocals(functionNode: AnyNode, locals: string[]): boolean {
  let holds = true;
  const statements = new Set<AnyNode>();
  walk(functionNode, (node) => {
    if (node.type === 'ExpressionStatement') statements.add(node.expression);
    if (node.type === 'AssignmentExpression')
      holds &&= statements.has(node) && locals.includes(nameOf(node.left) ?? '');
    return node === functionNode || !isFunction(node);
  });
  return holds;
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
    const locals = localNamesOf(node);
    allKnown &&= isKnown(node) && (!locals || assignsOnlyLocals(node, locals));
    if (node.type === 'LabeledStatement') labels.add(node.label.name);
    return allKnown;
  });
  return allKnown;
}
