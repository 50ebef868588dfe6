// Which of a message's unnumbered forms a count takes, in the order that Symfony's translators write them.

// Qualified, since a translation may be named abs or modBy.
const N = 'Basics.abs count_';
const LAST = `Basics.modBy 10 (${N})`;
const LAST_TWO = `Basics.modBy 100 (${N})`;

const between = (value: string, low: number, high: number): string =>
  `${value} >= ${low} && ${value} <= ${high}`;
const NO_TEEN = `(${LAST_TWO} < 10 || ${LAST_TWO} >= 20)`;
const ENDS_IN_ONE = `${LAST} == 1 && ${LAST_TWO} /= 11`;
const ENDS_IN_FEW = `${between(LAST, 2, 4)} && ${NO_TEEN}`;
const ZERO = `${N} == 0`;
const ONE = `${N} == 1`;
const TWO = `${N} == 2`;

/** The condition for each form but the last. */
const RULES: [languages: string, conditions: string[]][] = [
  ['az bo dz id ja jv ka km kn ko ms th tr vi zh', []],
  ['am bh fil fr gun hi hy ln mg nso pt_br ti wa', [`${N} < 2`]],
  ['be bs hr ru sh sr uk', [ENDS_IN_ONE, ENDS_IN_FEW]],
  ['cs sk', [ONE, between(N, 2, 4)]],
  ['ga', [ONE, TWO]],
  ['lt', [ENDS_IN_ONE, `${LAST} >= 2 && ${NO_TEEN}`]],
  ['sl', [`${LAST_TWO} == 1`, `${LAST_TWO} == 2`, between(LAST_TWO, 3, 4)]],
  ['mk', [`${LAST} == 1`]],
  ['mt', [ONE, `${ZERO} || ${between(LAST_TWO, 2, 10)}`, between(LAST_TWO, 11, 19)]],
  ['lv', [ZERO, ENDS_IN_ONE]],
  ['pl', [ONE, ENDS_IN_FEW]],
  ['cy', [ONE, TWO, `${N} == 8 || ${N} == 11`]],
  ['ro', [ONE, `${ZERO} || ${between(LAST_TWO, 1, 19)}`]],
  ['ar', [ZERO, ONE, TWO, between(LAST_TWO, 3, 10), between(LAST_TWO, 11, 99)]],
];

export function pluralConditions(locale: string): string[] {
  const code = locale.toLowerCase().replace('-', '_');
  const ruleFor = (language: string): string[] | undefined =>
    RULES.find(([languages]) => languages.split(' ').includes(language))?.[1];
  return ruleFor(code) ?? ruleFor(code.replace(/_.*/, '')) ?? [ONE];
}
