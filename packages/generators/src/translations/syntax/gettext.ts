// What only .po files have: plurals by their own rule, and printf's placeholders.
import type { GettextFacts } from '../formats/format';
import { chooseForm, COUNT, cutAt, type Part, type Reading } from '../message';
import { refuseFeature } from './refusals';
import { noticeMissingForms, ruleForForms } from './symfony';

const CONVERSION = /%%|%(?:(\d+)\$|\((\w+)\))?([-+#0']*\d*(?:\.\d+)?)(?:hh?|ll?|[zjt])?([a-zA-Z])/g;
const TEXT = /^[sr]$/;
const WHOLE_NUMBER = /^[diu]$/;

interface Conversion {
  /** `arg1` for the first by position. */
  name: string;
  letter: string;
}

/** Gives a reader for the conversions of one text, in their order. */
function conversionReader(): (match: RegExpExecArray) => Conversion {
  let position = 0;
  return ([, index, name, , letter = '']) => ({ name: name ?? `arg${index ?? ++position}`, letter });
}

/** The count of a plural is the only whole number in its source text, or its only placeholder. */
function nameOfCount({ plural }: GettextFacts): string | undefined {
  const matches = [...(plural?.sourceForms[1] ?? '').matchAll(CONVERSION)].filter(
    ([whole]) => whole !== '%%',
  );
  const conversions = matches.map(conversionReader());
  const numbers = conversions.filter(({ letter }) => WHOLE_NUMBER.test(letter));
  const names = new Set((numbers.length > 0 ? numbers : conversions).map(({ name }) => name));
  return names.size === 1 && (numbers.length > 0 || /^(arg1|count|n|num|number)$/.test([...names].join()))
    ? [...names][0]
    : undefined;
}

export function printfParts(text: string, reading: Reading, facts: GettextFacts): Part[] {
  const countName = nameOfCount(facts);
  const readConversion = conversionReader();
  return cutAt(text, CONVERSION, (match) => {
    if (match[0] === '%%') return '%';
    const { name, letter } = readConversion(match);
    const isNumber = WHOLE_NUMBER.test(letter);
    if (match[3] || (!isNumber && !TEXT.test(letter))) refuseFeature(reading, `the format ${match[0]}`);
    return { kind: 'value', variable: name === countName ? COUNT : name, isNumber };
  });
}

/** A plural need not have the flag to say so. */
export function usesPrintf({ isPrintf, plural }: GettextFacts): boolean {
  return isPrintf || /%(\d+\$)?[ds](?![\w%])/.test(plural?.sourceForms[1] ?? '');
}

export function readGettextPlural(
  reading: Reading,
  { forms, rule }: NonNullable<GettextFacts['plural']>,
  partsOf: (text: string) => Part[],
): Part[] {
  if (rule) noticeMissingForms(reading, forms.length, rule, 'the header Plural-Forms');
  return [chooseForm(rule ?? ruleForForms(reading, forms.length), forms.map(partsOf))];
}
