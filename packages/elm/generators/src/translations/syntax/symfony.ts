// Symfony's plurals, as its TranslatorTrait reads them.
import { basename } from 'node:path';
import { chooseForm, cutAt, type Part, type Reading, type Test, type Version } from '../message';
import { ADD_MISSING_FORMS, count, quote } from '../notices';
import { ruleFromConditions } from '../numbers/rule';
import { symfonyRule } from '../numbers/symfony-plurals';
import type { PluralRule } from '../formats/format';
import { percentParts } from './percent';
import { GIVE_LOCALE, needLocale } from './refusals';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
// PHP's patterns and its trim() know only these spaces, so a no-break space is text.
const SPACE = String.raw`[ \t\n\r\v\f]*`;
const SET = new RegExp(String.raw`^\{${SPACE}(${NUMBER}(?:${SPACE},${SPACE}${NUMBER})*)[ ,]*\}${SPACE}`);
const INTERVAL = new RegExp(
  String.raw`^([[\]])${SPACE}(-Inf|${NUMBER})${SPACE},${SPACE}(\+?Inf|${NUMBER})${SPACE}([[\]])${SPACE}`,
);
const LABEL = new RegExp(String.raw`^\w+:${SPACE}(?=[^\n]*$)`);

const FIRST_FORM_ALWAYS = ruleFromConditions([]);

interface Form {
  test?: Test;
  text: string;
}

function trim(text: string): string {
  return text.replace(/^[ \t\n\r\0\v]+|(?<![ \t\n\r\0\v])[ \t\n\r\0\v]+$/g, '');
}

/** A count is whole, so a range is that of the whole numbers in the interval. */
function readForm(form: string): Form {
  const [set, numbers = ''] = SET.exec(form) ?? [];
  if (set) {
    const whole = numbers.split(',').map(Number).filter(Number.isSafeInteger);
    return { test: { kind: 'among', numbers: whole }, text: form.slice(set.length) };
  }
  const [interval, opening, from = '', to = '', closing] = INTERVAL.exec(form) ?? [];
  if (!interval) return { text: form.replace(LABEL, '') };
  const [start = 0, end = 0] = [from, to].map((bound) => Number(bound.replace('Inf', 'Infinity')));
  const low = opening === '[' ? Math.ceil(start) : Math.floor(start) + 1;
  const high = closing === ']' ? Math.floor(end) : Math.ceil(end) - 1;
  return { test: { kind: 'range', low, high }, text: form.slice(interval.length) };
}

/** `||` stands for a bar. */
function formsOf(text: string): Form[] {
  const written = /^\|+$/.test(text) ? text.split('|') : (text.match(/(?:\|\||[^|]+)+/g) ?? ['']);
  return written.map((form) => readForm(trim(form.replaceAll('||', '|'))));
}

/** Symfony knows a plural by the count in the call. A bar alone does not make one: `Home | Shop` is a title. */
export function isSymfonyPlural({ text, syntax }: Version): boolean {
  if (!/[|{[\]]/.test(text)) return false;
  const forms = formsOf(text);
  const signs = [forms.length > 1, text.includes('%count%'), forms.some(({ test }) => test)];
  return signs.filter(Boolean).length > 1 || (syntax === 'symfony-validator' && forms.length > 1);
}

/** The Validator and Form components write their placeholders as `{{ name }}`. */
export function symfonyParts(text: string, { syntax }: Version): Part[] {
  const parts = percentParts(text);
  if (syntax !== 'symfony-validator') return parts;
  return parts.flatMap((part) =>
    typeof part === 'string'
      ? cutAt(part, /\{\{ ([\w.-]+) \}\}/g, ([, variable = '']) => ({ kind: 'value', variable }))
      : part,
  );
}

export function warnOfMissingForms(
  { entry, notices }: Reading,
  formCount: number,
  rule: PluralRule,
  owner: string,
): void {
  if (formCount >= rule.formCount) return;
  const message = `${quote(entry.key)} has ${count(formCount, 'plural form')}, but ${owner} has ${rule.formCount}.`;
  notices.add(entry, message, ADD_MISSING_FORMS);
}

/** Without a locale, it is that of a language which starts the file's name, or else English's. Nothing if forms are left over. */
function guessRule({ entry, notices }: Reading, formCount: number): PluralRule | undefined {
  const start = /(?:^|\.)([a-z]{2,3})(?:[-_]\w+)*\.\w+$/i.exec(basename(entry.file.path))?.[1]?.toLowerCase();
  const language = start && symfonyRule(start) ? start : 'en';
  const rule = symfonyRule(language);
  if (!rule || formCount > rule.formCount) return undefined;
  const message = `${quote(entry.key)} takes the plural rule of "${language}", since the locale of its file is not known.`;
  notices.add(entry, message, GIVE_LOCALE);
  return rule;
}

/** The rule for that many unnumbered forms. */
export function ruleForForms(reading: Reading, formCount: number): PluralRule {
  if (formCount < 2) return FIRST_FORM_ALWAYS;
  const guessed = reading.locale ? undefined : guessRule(reading, formCount);
  if (guessed) return guessed;
  const { language, region, code } = needLocale(reading);
  const { entry, notices } = reading;
  const rule = symfonyRule(language, region);
  if (!rule) {
    const message = `${quote(entry.key)} always takes its first form, since Symfony has no plural rule for ${code}.`;
    notices.add(entry, message, 'Give each form an interval, or use the ICU syntax.');
    return FIRST_FORM_ALWAYS;
  }
  warnOfMissingForms(reading, formCount, rule, code);
  return rule;
}

export function readSymfony(reading: Reading): Part[] {
  const { text, takesCount, entry, notices } = reading;
  if (!takesCount) {
    const message = `${quote(entry.key)} is read as text, though it has a bar between two words.`;
    if (/[^\s|]\|[^\s|]/.test(text))
      notices.add(entry, message, 'A plural needs %count%, or an interval such as {1}.');
    return symfonyParts(text, reading);
  }
  const forms = formsOf(text);
  const numbered = forms.flatMap(({ test, text: form }): [Test, Part[]][] =>
    test ? [[test, symfonyParts(form, reading)]] : [],
  );
  const unnumbered = forms.filter(({ test }) => !test).map((form) => symfonyParts(form.text, reading));
  const rule = ruleForForms(reading, unnumbered.length);
  // Symfony throws for a count that no form covers. Here it takes the last.
  const rest = unnumbered.length > 0 ? unnumbered : numbered.splice(-1).map(([, parts]) => parts);
  return [chooseForm(rule, rest, numbered)];
}
