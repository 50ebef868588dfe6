import type { AnyNode, Program as Script } from 'acorn';
import { isCompilerName, nameOf, parseValid, walk, type Definition, type ElmCall } from '../../program';
import { applicationOf } from './calls/application';
import { addIdleSteps } from './idle-steps';
import { updateOf } from './records/update-call';

/** All that a definition does with one local name. Scopes are not told apart, so passes check that it is declared once. */
export interface Variable {
  /** An assignment counts as one more, unless it is a step of a tail call. */
  declarations: number;
  /** Its declarations are among them. */
  mentions: number;
  /** The value that a `var` gives it. */
  value?: AnyNode;
  /** The calls in which it is the function or an argument. */
  calls: ElmCall[];
  /** The fields that are read from it or updated. */
  fields: string[];
  /** Whether an operator takes it. In Elm's code, those take only numbers, strings and booleans. */
  isOperand?: boolean;
}

/** What the passes need to know of a definition before any of them prints it. */
export interface Survey {
  definition: Definition;
  tree: Script;
  variables: Map<string, Variable>;
  /** The steps of tail calls that change nothing. The rest of the survey leaves them out. */
  idle: Set<AnyNode>;
  /** Whether anything in it could tell an arrow function from another. */
  forbidsArrows: boolean;
}

/** It also matches inside a string. The definition then keeps its `function`s, which is safe. */
const TELLS_ARROWS_APART = /\b(?:this|arguments|prototype|new)\b/;

export function survey(definition: Definition): Survey {
  const tree = parseValid(definition.code);
  const variables = new Map<string, Variable>();
  const idle = new Set<AnyNode>();
  const variableOf = (node: AnyNode | null | undefined): Variable | undefined => {
    if (node?.type !== 'Identifier' || isCompilerName(node.name)) return undefined;
    let variable = variables.get(node.name);
    if (!variable)
      variables.set(node.name, (variable = { declarations: 0, mentions: 0, calls: [], fields: [] }));
    return variable;
  };
  const declare = (id: AnyNode | null | undefined, value?: AnyNode): void => {
    const variable = variableOf(id);
    if (!variable) return;
    variable.declarations++;
    variable.value = value;
  };

  walk(tree, (node) => {
    if (idle.size > 0 && idle.has(node)) return false;
    switch (node.type) {
      case 'Identifier': {
        const variable = variableOf(node);
        if (variable) variable.mentions++;
        return false;
      }
      case 'Literal':
        return false;
      case 'VariableDeclarator':
        declare(node.id, node.init ?? undefined);
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        for (const id of [node.id, ...node.params]) declare(id);
        break;
      case 'AssignmentExpression':
        if (nameOf(node.right) !== `$temp$${nameOf(node.left)}`) declare(node.left);
        break;
      case 'BinaryExpression':
        for (const variable of [variableOf(node.left), variableOf(node.right)])
          if (variable) variable.isOperand = true;
        break;
      case 'MemberExpression':
        if (!node.computed) variableOf(node.object)?.fields.push(nameOf(node.property) ?? '');
        break;
      case 'BlockStatement':
        addIdleSteps(node.body, idle);
        break;
      case 'SwitchCase':
        addIdleSteps(node.consequent, idle);
        break;
      case 'CallExpression': {
        const update = updateOf(node);
        if (update) variableOf(update.record)?.fields.push(...update.changes.keys());
        const call = applicationOf(node);
        if (call) for (const part of [call.callee, ...call.args]) variableOf(part)?.calls.push(call);
      }
    }
    return true;
  });
  return {
    definition,
    tree,
    variables,
    idle,
    forbidsArrows: TELLS_ARROWS_APART.test(definition.code),
  };
}
