// The plurals of .po files, which have their own rule.
import type { GettextFacts } from '../formats/format';
import { chooseForm, type Part, type Reading } from '../message';
import { noticeLoneString } from './gettext-count';
import { noticeMissingForms, ruleForForms } from './symfony';

export function readGettextPlural(
  reading: Reading,
  { forms, rule }: NonNullable<GettextFacts['plural']>,
  partsOf: (text: string) => Part[],
): Part[] {
  noticeLoneString(reading);
  if (rule) noticeMissingForms(reading, forms.length, rule, 'the header Plural-Forms');
  return [chooseForm(rule ?? ruleForForms(reading, forms.length), forms.map(partsOf))];
}
