// Unicode's plural rules, which ICU and i18next follow, as Elm code for whole numbers.
import { getOrAdd } from '@elm-parcel/core/base';
import { cldrData, type RulesByLanguage } from '../cldr-data';
import type { PluralRule } from '../formats/format';
import { allOf, between, modulo, N, not, ruleFromConditions } from './rule';

export type PluralType = 'cardinal' | 'ordinal';

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export interface CldrRule extends PluralRule {
  /** The category of each form. Those that only fractions have are left out. */
  categories: string[];
  /** The categories that some number below a thousand has. */
  everyday: string[];
}

function rulesOf(type: PluralType): RulesByLanguage {
  if (type === 'cardinal') return cldrData('plurals')['plurals-type-cardinal'];
  return cldrData('ordinals')['plurals-type-ordinal'];
}

export function isCldrLanguage(language: string): boolean {
  return language !== 'und' && Object.hasOwn(rulesOf('cardinal'), language);
}

/** Such as `i % 10 != 2..4,9`. Every operand but `n` and `i` is about the fraction or the exponent, and so is 0. */
function relationCode(relation: string): string | boolean {
  const [, operand, divisor, sign, list = ''] = /^(\w)(?: % (\d+))? (!?=) (\S+)$/.exec(relation) ?? [];
  const ranges = list.split(',').map((range) => range.split('..').map(Number));
  if (operand !== 'n' && operand !== 'i') return ranges.some(([low]) => low === 0) === (sign === '=');
  const value = divisor ? modulo(N, divisor) : N;
  const tests = ranges.map(([low = 0, high]) =>
    high === undefined ? `${value} == ${low}` : between(value, low, high),
  );
  return sign === '=' ? tests.join(' || ') : not(tests.join(' || '));
}

/** Nothing if no whole number meets the condition. */
function conditionCode(condition: string): string | undefined {
  const alternatives = condition.split(' or ').flatMap((alternative) => {
    const relations = alternative.split(' and ').map(relationCode);
    return relations.includes(false) ? [] : [allOf(relations.filter((code) => typeof code === 'string'))];
  });
  return alternatives.join(' || ') || undefined;
}

function compile(rules: Record<string, string>): CldrRule {
  const read = CATEGORIES.flatMap((category) => {
    const [, condition = '', sample] =
      /^([^@]*)(?:@integer (\d+))?/.exec(rules[`pluralRule-count-${category}`] ?? '') ?? [];
    const code = category === 'other' ? '' : condition && conditionCode(condition.trim());
    return category === 'other' || code
      ? [{ category, code: code ?? '', isEveryday: Number(sample) < 1000 }]
      : [];
  });
  return {
    ...ruleFromConditions(read.slice(0, -1).map(({ code }) => code)),
    categories: read.map(({ category }) => category),
    everyday: read.filter(({ isEveryday }) => isEveryday).map(({ category }) => category),
  };
}

const compiled = new Map<object, CldrRule>();
const ONLY_OTHER = {};

/** Nothing for a language that has no rules. One that has only cardinal rules has a single ordinal form. */
export function cldrRule(type: PluralType, language: string, region?: string): CldrRule | undefined {
  if (!isCldrLanguage(language)) return undefined;
  const rules =
    rulesOf(type)[`${language}-${region?.toUpperCase()}`] ?? rulesOf(type)[language] ?? ONLY_OTHER;
  return getOrAdd(compiled, rules, () => compile(rules));
}
