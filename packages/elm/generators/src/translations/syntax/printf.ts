// printf's placeholders, as .po files have them.
import type { GettextFacts } from '../formats/format';
import { COUNT, cutAt, type Part, type Reading } from '../message';
import { quote } from '../notices';
import { refuseFeature } from './refusals';

const PRINTF_FLAG = /^(c|objc|php|python|javascript|perl|ruby|lua|awk)-format$/;

const WHICH = String.raw`(?<index>\d+)\$|\((?<name>\w+)\)|<(?!PRI)(?<rubyName>\w+)>`;
const STAR = String.raw`\*(?:\d+\$)?`;
const LAYOUT = String.raw`[-+#0']*(?:${STAR}|\d*)(?:\.(?:${STAR}|\d+))?`;
// gettext writes C's "%" PRIu64 as %<PRIu64>.
const TYPE = String.raw`(?:hh?|ll?|[zjt])?(?<letter>[a-zA-Z@])|<PRI(?<macro>[diouxX])\w+>`;
const CONVERSION = new RegExp(`%%|%(?:${WHICH})?(?<layout>${LAYOUT})(?:${TYPE})`, 'g');

const TEXT = /^[sr@]$/;
const WHOLE_NUMBER = /^[diu]$/;

export interface Conversion {
  written: string;
  /** `arg1` for the first by position. */
  name: string;
  isNumber: boolean;
  /** What becomes of a width, a precision or a notation. If it is ignored, the caller passes the finished text. */
  format?: 'refused' | 'ignored';
}

/** Gives a reader for the conversions of one text, in their order. It gives nothing for `%%`, or another language's. */
function conversionReader({ formatFlags }: GettextFacts): (match: RegExpExecArray) => Conversion | undefined {
  let position = 0;
  return ({ 0: written, groups = {} }) => {
    const { index, rubyName, name = rubyName, layout = '', macro, letter = macro } = groups;
    if (letter === undefined) return undefined;
    if (letter === '@' && !formatFlags.includes('objc-format')) return undefined;
    if (rubyName && !formatFlags.includes('ruby-format')) return undefined;
    // A star takes an argument of its own.
    position += layout.match(/\*(?!\d)/g)?.length ?? 0;
    const conversion = {
      written,
      name: name ?? `arg${index ?? ++position}`,
      isNumber: WHOLE_NUMBER.test(letter),
    };
    if (!layout && (conversion.isNumber || TEXT.test(letter))) return conversion;
    // Catalogues with these forms build with released versions, so they must not be refused.
    return /[<*@]/.test(written)
      ? { ...conversion, isNumber: false, format: 'ignored' }
      : { ...conversion, format: 'refused' };
  };
}

export function conversionsIn(text: string, facts: GettextFacts): Conversion[] {
  const readConversion = conversionReader(facts);
  return [...text.matchAll(CONVERSION)].flatMap((match) => readConversion(match) ?? []);
}

export function printfParts(
  text: string,
  reading: Reading,
  facts: GettextFacts,
  countName: string | undefined,
): Part[] {
  const { entry, notices } = reading;
  const readConversion = conversionReader(facts);
  return cutAt(text, CONVERSION, (match) => {
    if (match[0] === '%%') return '%';
    const conversion = readConversion(match);
    if (!conversion) return undefined;
    const { written, name, isNumber, format } = conversion;
    if (format === 'refused') refuseFeature(reading, `the format ${written}`);
    if (format === 'ignored')
      notices.add(
        entry,
        `${quote(entry.key)} has the format ${written}, which is not applied.`,
        'Its placeholder takes a String. Make that text in Elm.',
      );
    return { kind: 'value', variable: name === countName ? COUNT : name, isNumber };
  });
}

/** A plural need not have the flag to say so. */
export function usesPrintf({ formatFlags, plural }: GettextFacts): boolean {
  return (
    formatFlags.some((flag) => PRINTF_FLAG.test(flag)) ||
    /%(\d+\$)?[ds](?![\w%])/.test(plural?.sourceForms[1] ?? '')
  );
}
