import type { AnyNode } from 'acorn';
import type { FilePath, GeneratedName } from '../base';
import { originOf, type Origin } from './generated-names';
import { elmCallOf, helperArity, initializerOf, isFunction, nameOf, stringOf, walk } from './syntax';

/** What a pass needs to know about a definition without parsing it again. */
export type Role =
  | { kind: 'curried'; arity: number }
  | { kind: 'alias'; of: GeneratedName }
  | { kind: 'port'; name: string; direction: 'incoming' | 'outgoing' }
  /** Registers an effect manager. */
  | { kind: 'manager'; home: string }
  /** Makes the commands or subscriptions that an effect manager receives. */
  | { kind: 'leaf'; home: string }
  /** Takes a value from another file of the bundle. */
  | { kind: 'import'; specifier: string; file: FilePath }
  | { kind: 'other' };

/** One top-level statement. */
export interface Definition {
  code: string;
  /** What it declares. Empty for a statement that is there for its effect. */
  names: GeneratedName[];
  /** Every variable that it mentions. Local ones are among them, and match no definition. */
  references: string[];
  /** Those that it assigns to. */
  assigns: string[];
  origin: Origin | undefined;
  role: Role;
}

function roleOf(statement: AnyNode): Role {
  if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
    const { left } = statement.expression;
    const registers = left.type === 'MemberExpression' && nameOf(left.object) === '_Platform_effectManagers';
    const home = registers ? stringOf(left.property) : undefined;
    if (home !== undefined) return { kind: 'manager', home };
  }
  const value = initializerOf(statement);
  if (value?.type === 'Identifier') return { kind: 'alias', of: value.name };
  const arity = helperArity(value, 'F');
  if (arity) return { kind: 'curried', arity };

  const call = elmCallOf(value);
  const name = stringOf(call?.args[0]);
  if (name === undefined) return { kind: 'other' };
  if (call?.callee.name === '_Platform_incomingPort') return { kind: 'port', name, direction: 'incoming' };
  if (call?.callee.name === '_Platform_outgoingPort') return { kind: 'port', name, direction: 'outgoing' };
  return call?.callee.name === '_Platform_leaf' ? { kind: 'leaf', home: name } : { kind: 'other' };
}

function addVariables(pattern: AnyNode, to: Set<string>): void {
  walk(pattern, (node) => {
    if (node.type === 'Identifier') to.add(node.name);
    return node.type !== 'MemberExpression' && !isFunction(node);
  });
}

/** The variables that a statement adds to the function around it. */
export function declaredBy(statement: AnyNode): GeneratedName[] {
  const names = new Set<GeneratedName>();
  // `var` also counts inside a block: Elm wraps values that refer to themselves in `try`.
  walk(statement, (node) => {
    if ('id' in node && node.id && /Declar/.test(node.type)) addVariables(node.id, names);
    return /Statement$|VariableDeclaration|CatchClause|SwitchCase/.test(node.type);
  });
  return [...names];
}

export function define(statement: AnyNode, code: string): Definition {
  const references = new Set<string>();
  const assigns = new Set<string>();
  walk(statement, (node) => {
    if (node.type === 'Identifier') references.add(node.name);
    else if (node.type === 'AssignmentExpression') addVariables(node.left, assigns);
    else if (node.type === 'UpdateExpression') addVariables(node.argument, assigns);
  });
  const names = declaredBy(statement);
  const subject = names[0] ?? [...assigns][0];
  const origin = subject === undefined ? undefined : originOf(subject);
  return {
    code,
    names,
    references: [...references],
    assigns: [...assigns],
    origin,
    role: roleOf(statement),
  };
}

export function isFunctionDeclaration({ code }: Definition): boolean {
  return /^(async\s+)?function\b/.test(code);
}

/** A definition that we write ourselves. */
export function synthetic(name: GeneratedName, code: string, rest: Partial<Definition> = {}): Definition {
  return {
    code,
    names: [name],
    references: [],
    assigns: [],
    origin: undefined,
    role: { kind: 'other' },
    ...rest,
  };
}
