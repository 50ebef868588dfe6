import { ifChain, letIn } from '../../elm/code';
import type { PluralRule } from '../formats/format';

/** The count without its sign, in a rule's code. Basics is named in full, since a translation may be called abs. */
export const N = 'n_';

export function modulo(value: string, divisor: number | string): string {
  return `Basics.modBy ${divisor} ${value}`;
}

export function between(value: string, low: number, high: number): string {
  return `${value} >= ${low} && ${value} <= ${high}`;
}

function withoutParenthesized(code: string): string {
  const shorter = code.replace(/\([^()]*\)/g, '');
  return shorter === code ? code : withoutParenthesized(shorter);
}

/** In Elm, as in C, `&&` binds more tightly than `||`. */
export function allOf(conditions: string[]): string {
  const isLoose = (code: string): boolean =>
    conditions.length > 1 && withoutParenthesized(code).includes('||');
  return conditions.map((code) => (isLoose(code) ? `(${code})` : code)).join(' && ') || 'Basics.True';
}

export function not(condition: string): string {
  return `Basics.not (${condition})`;
}

export function ruleFromCode(code: string, formCount: number): PluralRule {
  const body = letIn([[N, 'Basics.abs count_']], code);
  return { helper: { stem: 'plural', parameter: ['count_', 'Int'], result: 'Int', body }, formCount };
}

/** There is a condition for each form but the last. */
export function ruleFromConditions(conditions: string[]): PluralRule {
  const branches = conditions.map((condition, index): [string, string] => [condition, String(index)]);
  return ruleFromCode(ifChain(branches, String(conditions.length)), conditions.length + 1);
}
