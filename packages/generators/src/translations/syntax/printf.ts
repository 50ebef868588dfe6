// printf's placeholders, as .po files have them.
import type { GettextFacts } from '../formats/format';
import { COUNT, cutAt, type Part, type Reading } from '../message';
import { refuseFeature } from './refusals';

const CONVERSION = /%%|%(?:(\d+)\$|\((\w+)\))?([-+#0']*\d*(?:\.\d+)?)(?:hh?|ll?|[zjt])?([a-zA-Z])/g;
const TEXT = /^[sr]$/;
const WHOLE_NUMBER = /^[diu]$/;

export interface Conversion {
  written: string;
  /** `arg1` for the first by position. */
  name: string;
  isNumber: boolean;
  /** Whether it has no width, precision or notation. */
  isPlain: boolean;
}

/** Gives a reader for the conversions of one text, in their order. */
function conversionReader(): (match: RegExpExecArray) => Conversion {
  let position = 0;
  return ([written, index, name, layout, letter = '']) => {
    const isNumber = WHOLE_NUMBER.test(letter);
    return {
      written,
      name: name ?? `arg${index ?? ++position}`,
      isNumber,
      isPlain: !layout && (isNumber || TEXT.test(letter)),
    };
  };
}

export function conversionsIn(text: string): Conversion[] {
  return [...text.matchAll(CONVERSION)].filter(([whole]) => whole !== '%%').map(conversionReader());
}

export function printfParts(text: string, reading: Reading, countName: string | undefined): Part[] {
  const readConversion = conversionReader();
  return cutAt(text, CONVERSION, (match) => {
    if (match[0] === '%%') return '%';
    const { written, name, isNumber, isPlain } = readConversion(match);
    if (!isPlain) refuseFeature(reading, `the format ${written}`);
    return { kind: 'value', variable: name === countName ? COUNT : name, isNumber };
  });
}

/** A plural need not have the flag to say so. */
export function usesPrintf({ isPrintf, plural }: GettextFacts): boolean {
  return isPrintf || /%(\d+\$)?[ds](?![\w%])/.test(plural?.sourceForms[1] ?? '');
}
