// i18next's `{{name}}`, and the choice among the forms of a plural.
import type { Entry } from '../formats/format';
import { chooseForm, cutAt, type Choice, type Part, type Reading } from '../message';
import { ADD_MISSING_FORMS, quote } from '../notices';
import { cldrRule } from '../numbers/cldr-plurals';
import { numberFormat } from '../numbers/number-format';
import { needLocale, refuseFeature, refuseMessage } from './refusals';

/** The minus turns HTML escaping off. Elm's views need none. */
const PLACEHOLDER = /\{\{-?([^{},]+)(?:,([^}]*))?\}\}/g;

export function i18nextParts(text: string, reading: Reading): Part[] {
  if (/\$t\(/.test(text)) refuseFeature(reading, 'another message nested with $t(…)');
  return cutAt(text, PLACEHOLDER, ([whole, name = '', format]) => {
    const variable = name.trim();
    if (variable === '') return undefined;
    if (format === undefined) return { kind: 'value', variable };
    if (format.trim() !== 'number') refuseFeature(reading, `the format in ${whole}`);
    return {
      kind: 'value',
      variable,
      isNumber: true,
      format: numberFormat(needLocale(reading, 'a number').tag),
    };
  });
}

export function readVariants(
  reading: Reading,
  { type, texts, untranslated }: NonNullable<Entry['variants']>,
): Part[] {
  const { entry, notices, lender, lent } = reading;
  const { language, region, code } = needLocale(reading);
  const rule =
    cldrRule(type, language, region) ??
    refuseMessage(reading, `has a plural, but CLDR has no rules for ${code}`);
  // i18next takes the key without a suffix for a form that is missing.
  const bare = texts.get('');
  const gaps = bare === undefined ? rule.everyday.filter((category) => !texts.has(category)) : [];
  // A parent fills any gap. Another language fills only a form that is known to wait for its translation.
  const borrowed = gaps.filter(
    (category) => lender && (lender.isParent || untranslated.has(category) || untranslated.has('')),
  );
  const missing = gaps.filter((category) => !borrowed.includes(category));
  const lacks = (categories: string[]): string =>
    `${quote(entry.key)} lacks ${categories.map((category) => `_${category}`).join(' and ')}, which ${code} needs.`;
  if (missing.length > 0) notices.add(entry, lacks(missing), ADD_MISSING_FORMS);
  if (borrowed.length > 0 && !lender?.isParent)
    notices.add(
      entry,
      lacks(borrowed),
      "Add the missing forms. Until then, their counts take the fallback's text.",
    );
  const forms = rule.categories.map((category) =>
    lent && borrowed.includes(category)
      ? lent
      : i18nextParts(texts.get(category) ?? bare ?? reading.text, reading),
  );
  // This form is for the count 0 in every language.
  const zero = type === 'cardinal' ? texts.get('zero') : undefined;
  const before: Choice['cases'] =
    zero === undefined ? [] : [[{ kind: 'among', numbers: [0] }, i18nextParts(zero, reading)]];
  return [chooseForm(rule, forms, before)];
}
