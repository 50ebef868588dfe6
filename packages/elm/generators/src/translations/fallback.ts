import { fail, ok, placeOf, type Located, type Result } from '@elm-parcel/core/base';
import type { Catalogue } from './catalogues';
import { parseStatedLocale, type Locale } from './locales/locale';
import type { Version } from './message';
import { ancestorsOf, findCatalogue, hintsForCode, type Parents } from './parents';

export interface Fallback {
  option: Located<string>;
  locale: Locale | undefined;
  /** Without one, the source texts in .po and XLIFF files are in that locale. */
  catalogue: Catalogue | undefined;
  /** That catalogue, and its parents. */
  lineage: Catalogue[];
}

export function findFallback(option: Located<string>, parents: Parents): Result<Fallback> {
  const catalogues = [...parents.keys()];
  const locale = parseStatedLocale(option.value);
  const catalogue = findCatalogue(option.value, catalogues);
  const lineage = catalogue
    ? [catalogue, ...(parents.get(catalogue) ?? [])]
    : ancestorsOf(locale, catalogues);
  const hasSources = catalogues.some(({ files }) =>
    files.some(({ entries }) => entries[0]?.source !== undefined),
  );
  if (lineage.length > 0 || (locale && hasSources))
    return ok({ option, locale: catalogue?.locale ?? locale, catalogue, lineage });
  return fail({
    tag: 'generate',
    message: `The fallback is "${option.value}", but no file has that locale.`,
    places: [placeOf(option.at)],
    hints: hintsForCode(option.value, catalogues),
  });
}

export function sourceVersion(
  { catalogue, locale }: Fallback,
  name: string,
  catalogues: Catalogue[],
): Version | undefined {
  const message = [catalogue ?? [], catalogues]
    .flat()
    .map(({ messages }) => messages.get(name))
    .find((each) => each?.entry.source);
  if (message?.entry.source === undefined) return undefined;
  const { gettext } = message.entry;
  const plural = gettext?.plural && { ...gettext.plural, forms: gettext.plural.sourceForms, rule: undefined };
  const entry = { ...message.entry, gettext: gettext && { ...gettext, plural } };
  return { entry, text: message.entry.source, syntax: message.syntax, locale };
}
