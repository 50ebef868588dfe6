// Which of a message's unnumbered forms a count takes, in the order that Symfony's translators write them.
import type { PluralRule } from '../formats/format';
import { between, modulo, N, ruleFromConditions } from './rule';

const LAST = modulo(N, 10);
const LAST_TWO = modulo(N, 100);
const NO_TEEN = `(${LAST_TWO} < 10 || ${LAST_TWO} >= 20)`;
const ENDS_IN_ONE = `${LAST} == 1 && ${LAST_TWO} /= 11`;
const ENDS_IN_FEW = `${between(LAST, 2, 4)} && ${NO_TEEN}`;
const ZERO = `${N} == 0`;
const ONE = `${N} == 1`;
const TWO = `${N} == 2`;

/** The condition for each form but the last. */
const RULES: [languages: string, conditions: string[]][] = [
  ['az bo dz id ja jv ka km kn ko ms th tr vi zh', []],
  ['af bg bn ca da de el en eo es et eu fa fi fo fur fy gl gu ha he hu is it ku lb ml mn mr nah nb', [ONE]],
  ['ne nl nn no oc om or pa pap ps pt so sq sv sw ta te tk ur zu', [ONE]],
  ['am bh fil fr gun hi hy ln mg nso pt-br ti wa', [`${N} < 2`]],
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

const BY_LANGUAGE = new Map(
  RULES.flatMap(([languages, conditions]) => {
    const rule = ruleFromConditions(conditions);
    return languages.split(' ').map((language) => [language, rule] as const);
  }),
);

/** Nothing for a language that Symfony has no rule for. It then always takes the first form. */
export function symfonyRule(language: string, region?: string): PluralRule | undefined {
  return BY_LANGUAGE.get(`${language}-${region}`) ?? BY_LANGUAGE.get(language);
}
