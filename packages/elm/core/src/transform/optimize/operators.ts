// Elm uses JavaScript's operators only beside a literal. Elsewhere it calls functions that take values of any type.
import type { AnyNode, BinaryExpression, CallExpression } from 'acorn';
import type { GeneratedName } from '../../base';
import { elmCallOf, entriesOf, initializerOf, nameOf } from '../../program';
import type { Reprint } from './reprint';
import type { Survey } from './survey';

/** Common functions whose type says that they return a number or a string. */
const RETURNS_PRIMITIVE =
  /^\$elm\$core\$(?:\w+\$(?:length|size)|String\$(?:fromInt|fromFloat|fromChar)|Char\$toCode|Basics\$(?:round|floor|ceiling|abs))$/;

/** For each test of the result of `_Utils_cmp`, an operator and whether to negate it. Elm takes NaN to be greater. */
const COMPARISONS: Record<string, { operator: string; isNegated: boolean } | undefined> = {
  '< 0': { operator: '<', isNegated: false },
  '< 1': { operator: '<=', isNegated: false },
  '> 0': { operator: '<=', isNegated: true },
  '> -1': { operator: '<', isNegated: true },
};

function operandsOf(node: AnyNode, name: string): AnyNode[] {
  return node.type === 'CallExpression' && nameOf(node.callee) === name ? node.arguments : [];
}

function isLiteralOrOperation(node: AnyNode | undefined): boolean {
  return node?.type === 'Literal' || node?.type === 'BinaryExpression' || node?.type === 'UnaryExpression';
}

/** The tag of a constructor without arguments. Those of `Dict` are negative, and print as no literal. */
function tagOf(value: AnyNode | undefined): number | undefined {
  const [[key, tag] = [], ...others] = entriesOf(value) ?? [];
  const hasArguments = others.some(([, other]) => nameOf(other) !== 'undefined');
  return key === '$' && tag?.type === 'Literal' && typeof tag.value === 'number' && !hasArguments
    ? tag.value
    : undefined;
}

/** The rules that print operators where the code shows the type of one side. */
export class Operators {
  readonly #primitives = new Set<GeneratedName | undefined>();
  readonly #tags = new Map<GeneratedName | undefined, number | undefined>();

  learn({ definition, tree }: Survey): void {
    const [name] = definition.names;
    const value = initializerOf(tree.body[0]);
    if (name && isLiteralOrOperation(value)) this.#primitives.add(name);
    if (name && value?.type === 'ObjectExpression') this.#tags.set(name, tagOf(value));
  }

  printEquality = (call: CallExpression, reprint: Reprint): string | undefined => {
    if (nameOf(call.callee) !== '_Utils_eq') return undefined;
    const operands = call.arguments;
    for (const [position, operand] of operands.entries()) {
      const tag = this.#tags.get(nameOf(operand));
      const other = operands[1 - position];
      if (tag !== undefined && other) return `((${reprint.print(other)}).$ === ${tag})`;
    }
    return this.#printOperation('===', operands, reprint);
  };

  printAppending = (call: CallExpression, reprint: Reprint): string | undefined => {
    return nameOf(call.callee) === '_Utils_ap'
      ? this.#printOperation('+', call.arguments, reprint)
      : undefined;
  };

  printComparison = ({ left, end }: BinaryExpression, reprint: Reprint): string | undefined => {
    const operands = operandsOf(left, '_Utils_cmp');
    const comparison = operands.length > 0 && COMPARISONS[reprint.code.slice(left.end, end).trim()];
    if (!comparison) return undefined;
    const operation = this.#printOperation(comparison.operator, operands, reprint);
    return operation && comparison.isNegated ? `(!${operation})` : operation;
  };

  #printOperation(operator: string, operands: AnyNode[], reprint: Reprint): string | undefined {
    if (!operands.some((operand) => this.#isPrimitive(operand, reprint.survey))) return undefined;
    return `(${operands.map((operand) => `(${reprint.print(operand)})`).join(` ${operator} `)})`;
  }

  #isPrimitive(node: AnyNode, survey: Survey): boolean {
    const name = nameOf(node);
    if (isLiteralOrOperation(node) || this.#primitives.has(name)) return true;
    if (name === undefined) {
      const isAppended = operandsOf(node, '_Utils_ap').some((operand) => this.#isPrimitive(operand, survey));
      return isAppended || RETURNS_PRIMITIVE.test(elmCallOf(node)?.callee.name ?? '');
    }
    const variable = survey.variables.get(name);
    return variable?.declarations === 1 && (!!variable.isOperand || isLiteralOrOperation(variable.value));
  }
}
