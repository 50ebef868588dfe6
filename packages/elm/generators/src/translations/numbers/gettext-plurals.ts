// The Plural-Forms header of a .po file. Its expression is in C, in a part of it that JavaScript shares.
import { parseExpressionAt, type AnyNode } from 'acorn';
import type { Place } from '@elm-parcel/core/base';
import { ifChain } from '../../elm/code';
import { refuse } from '../../input/refusal';
import type { PluralRule } from '../formats/format';
import { allOf, modulo, N, not, ruleFromCode } from './rule';

const LONGEST_EXPRESSION = 1000;
const COMPARISONS: Record<string, string> = {
  '==': '==',
  '!=': '/=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

function valueCode(node: AnyNode): string {
  if (node.type === 'Identifier' && node.name === 'n') return N;
  if (node.type === 'Literal' && /^(0|[1-9]\d{0,14})$/.test(node.raw ?? '')) return String(node.value);
  const isRemainder =
    node.type === 'BinaryExpression' && node.operator === '%' && node.right.type === 'Literal';
  if (!isRemainder || valueCode(node.right) === '0') throw new SyntaxError();
  const dividend = valueCode(node.left);
  return modulo(dividend.includes(' ') ? `(${dividend})` : dividend, valueCode(node.right));
}

function isCondition(node: AnyNode): boolean {
  if (node.type === 'BinaryExpression') return node.operator in COMPARISONS;
  return node.type === 'LogicalExpression' || node.type === 'UnaryExpression';
}

function conditionCode(node: AnyNode): string {
  if (node.type === 'UnaryExpression' && node.operator === '!') return not(conditionCode(node.argument));
  if (node.type === 'LogicalExpression') {
    const sides = [node.left, node.right].map(conditionCode);
    return node.operator === '&&' ? allOf(sides) : sides.join(' || ');
  }
  if (node.type === 'BinaryExpression' && isCondition(node))
    return `${valueCode(node.left)} ${COMPARISONS[node.operator]} ${valueCode(node.right)}`;
  return `${valueCode(node)} /= 0`;
}

/** In C, a condition is also the number 0 or 1. */
function formCode(node: AnyNode): string {
  const branches: [string, string][] = [];
  let rest = node;
  for (; rest.type === 'ConditionalExpression'; rest = rest.alternate)
    branches.push([conditionCode(rest.test), formCode(rest.consequent)]);
  return isCondition(rest)
    ? ifChain([...branches, [conditionCode(rest), '1']], '0')
    : ifChain(branches, valueCode(rest));
}

export function gettextRule(header: string, place: Place): PluralRule {
  const formCount = Number(/nplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const expression = /\bplural\s*=([^;]*)/.exec(header)?.[1]?.trim() ?? '';
  try {
    if (!(formCount > 0) || expression.length > LONGEST_EXPRESSION) throw new SyntaxError();
    const tree = parseExpressionAt(expression, 0, { ecmaVersion: 5 });
    if (!/^[\s)]*$/.test(expression.slice(tree.end))) throw new SyntaxError();
    return ruleFromCode(formCode(tree), formCount);
  } catch {
    refuse(
      'The header Plural-Forms cannot be read.',
      place,
      'It should be like "nplurals=2; plural=(n != 1);".',
    );
  }
}
