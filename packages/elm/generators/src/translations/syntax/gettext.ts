// The plurals of .po files, which have their own rule.
import type { GettextFacts } from '../formats/format';
import { chooseForm, type Part, type Reading } from '../message';
import { warnOfLoneString } from './gettext-count';
import { warnOfMissingForms, ruleForForms } from './symfony';

export function readGettextPlural(
  reading: Reading,
  { forms, rule }: NonNullable<GettextFacts['plural']>,
  partsOf: (text: string) => Part[],
): Part[] {
  warnOfLoneString(reading);
  if (rule) warnOfMissingForms(reading, forms.length, rule, 'the header Plural-Forms');
  return [chooseForm(rule ?? ruleForForms(reading, forms.length), forms.map(partsOf))];
}
