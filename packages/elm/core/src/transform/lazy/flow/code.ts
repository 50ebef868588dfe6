import type { AnyNode } from 'acorn';
import { memoByIdentity } from '../../../base';
import {
  declaredBy,
  helperArity,
  initializerOf,
  nameOf,
  parseValid,
  walk,
  type Definition,
} from '../../../program';

/** A function's body, or a constant's expression. */
export interface Code {
  definition: Definition;
  body: AnyNode;
  parameters: string[];
  /** Its parameters are among them. */
  variables: string[];
  /** Every name in it, also in the functions inside it. */
  mentions: string[];
  /** Whether it can come upon a check. */
  mayWait: boolean;
}

export function mentionsIn(node: AnyNode): string[] {
  const names = new Set<string>();
  walk(node, (each) => {
    if (each.type === 'Identifier') names.add(each.name);
  });
  return [...names];
}

/** The expression in `var name = …;`. Nothing for other statements, as Elm prints for values that need themselves. */
export const expressionOf = memoByIdentity((definition: Definition): AnyNode | undefined =>
  initializerOf(parseValid(definition.code).body[0]),
);

/** The function in `function …` or `F2(function …)`. */
export function functionIn(node: AnyNode): (AnyNode & { type: 'FunctionExpression' }) | undefined {
  const inner = node.type === 'CallExpression' && helperArity(node, 'F') ? node.arguments[0] : node;
  return inner?.type === 'FunctionExpression' ? inner : undefined;
}

/** Takes a function's node, or else a constant's expression. */
export function codeOf(definition: Definition, node: AnyNode, nameMayWait: (name: string) => boolean): Code {
  const isFunction = node.type === 'FunctionExpression';
  const body = isFunction ? node.body : node;
  const parameters = isFunction ? node.params.map((parameter) => nameOf(parameter) ?? '') : [];
  const mentions = mentionsIn(body);
  const variables = isFunction ? [...parameters, ...declaredBy(body)] : [];
  return { definition, body, parameters, variables, mentions, mayWait: mentions.some(nameMayWait) };
}
