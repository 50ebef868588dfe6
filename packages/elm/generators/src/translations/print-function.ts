// One key's function: its type, from the versions in all locales, and a body for each of them.
import { byCodeUnit, ok, type Result } from '@elm-parcel/core/base';
import { recordType, type Parameter } from '../elm/code';
import type { Helpers } from '../elm/helpers';
import { elmName, nameAll } from '../elm/names';
import { placeOfEntry } from './formats/format';
import { isSameLanguage, type Locale } from './locales/locale';
import { COUNT, usesIn, type ReadVersion } from './message';
import { MessagePrinter, type Binding } from './print-message';
import type { ReadRow } from './read-row';

export interface PrintedFunction {
  /** Those after the locale. */
  parameters: Parameter[];
  bodies: string[];
}

/** By their names in Elm. Locales may spell one differently, as in %iban% and %IBAN%, but one message may not. */
function fieldsOf(versions: ReadVersion[], takesCount: boolean): Result<Map<string, { isInt: boolean }>> {
  const fields = new Map<string, { isInt: boolean }>();
  for (const { parts, entry } of versions) {
    const uses = usesIn(parts).filter(({ variable }) => !(takesCount && variable === COUNT));
    const keys = [...new Set(uses.map(({ variable }) => variable))];
    const named = nameAll(keys.map((key) => ({ key, place: () => placeOfEntry(entry) })));
    if (!named.ok) return named;
    for (const [field, { key }] of named.value) {
      const isNumber = uses.some((use) => use.variable === key && use.isNumber);
      fields.set(field, { isInt: isNumber || fields.get(field)?.isInt === true });
    }
  }
  return ok(new Map([...fields].sort(([a], [b]) => byCodeUnit(a, b))));
}

export function printFunction(
  { versions, distinct, takesCount }: ReadRow,
  locales: (Locale | undefined)[],
  helpers: Helpers,
): Result<PrintedFunction> {
  const fields = fieldsOf(distinct, takesCount);
  if (!fields.ok) return fields;

  const parameters: Parameter[] = takesCount ? [['count_', 'Int']] : [];
  const types = [...fields.value].map(([field, { isInt }]): Parameter => [field, isInt ? 'Int' : 'String']);
  if (types.length > 0) parameters.push(['values_', recordType(types)]);

  const bindingOf = (variable: string): Binding => {
    if (takesCount && variable === COUNT) return { code: 'count_', isInt: true };
    const field = elmName(variable);
    return { code: `values_.${field}`, isInt: fields.value.get(field)?.isInt === true };
  };
  const bodies = versions.map(({ parts, locale }, index) => {
    // A text that de-CH takes from de has Swiss numbers, like those around it.
    const shownIn = locales[index];
    const numbersOf = shownIn && locale && isSameLanguage(shownIn, locale) ? shownIn : undefined;
    return new MessagePrinter(helpers, bindingOf, numbersOf).print(parts);
  });
  return ok({ parameters, bodies });
}
