// gettext passes the count apart from the values to show. Our function takes it once, so we infer which value it is.
import { COUNT, type CountRule, type Reading, type Version } from '../message';
import { quote } from '../notices';
import { conversionsIn, usesPrintf, type Conversion } from './printf';

const NAMES_OF_COUNTS = /^(count|n|num|number)$/;

/** The only whole number in the plural's source text, or else its only placeholder. */
export function findCount(
  { entry: { gettext } }: Version,
  { loneString, isTwin }: CountRule,
): Conversion | undefined {
  if (isTwin || !gettext?.plural || !usesPrintf(gettext)) return undefined;
  const conversions = conversionsIn(gettext.plural.sourceForms[1] ?? '', gettext);
  const numbers = conversions.filter(({ isNumber }) => isNumber);
  const [first, ...others] = numbers.length > 0 ? numbers : conversions;
  if (!first || first.format === 'ignored' || others.some(({ name }) => name !== first.name))
    return undefined;
  const isCount =
    first.isNumber || NAMES_OF_COUNTS.test(first.name) || (first.name === 'arg1' && loneString !== 'value');
  return isCount ? first : undefined;
}

/** Whether a placeholder shows the count only by inference. The function then has a twin, which takes that value too. */
export function needsTwin(version: Version, rule: CountRule): boolean {
  const name = findCount(version, rule)?.name;
  return version.syntax !== 'icu' && name !== undefined && name !== COUNT;
}

/** `%s files` and `Delete the files %s?` look alike. Only a singular without it, as in `One file`, shows that it counts. */
export function warnOfLoneString(reading: Reading): void {
  const { entry, notices, loneString } = reading;
  const count = findCount(reading, reading);
  if (loneString || !count || count.isNumber || count.name !== 'arg1' || !needsTwin(reading, reading)) return;
  if (!entry.gettext || conversionsIn(entry.source ?? '', entry.gettext).length === 0) return;
  notices.add(
    entry,
    `${quote(entry.key)} shows the count in place of ${count.written}, which may stand for something else.`,
    'To pass a text there, call the twin whose name ends in _withValues. To end this warning, set the option "loneString" to "count", or to "value" if it never is the count.',
  );
}
