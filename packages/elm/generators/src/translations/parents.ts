// The catalogues that a locale takes its missing texts from, before the fallback.
import { didYouMean, fail, ok, placeOf, type Located, type Result } from '@elm-parcel/core/base';
import type { Catalogue } from './catalogues';
import { ancestorsAmong } from './locales/inheritance';
import { isSameLanguage, parseStatedLocale, type Locale } from './locales/locale';

/** For each catalogue, the nearest first. */
export type Parents = Map<Catalogue, Catalogue[]>;

export function findCatalogue(code: string, catalogues: Catalogue[]): Catalogue | undefined {
  const locale = parseStatedLocale(code);
  return catalogues.find((each) => each.code === code || (locale && each.locale?.id === locale.id));
}

export function hintsForCode(code: string, catalogues: Catalogue[]): string[] {
  const codes = catalogues.map((each) => each.code);
  return didYouMean(code, codes, [`The locales are ${codes.join(', ')}.`]);
}

export function ancestorsOf(locale: Locale | undefined, catalogues: Catalogue[]): Catalogue[] {
  if (!locale) return [];
  const ancestors = ancestorsAmong(
    locale,
    catalogues.flatMap((each) => each.locale ?? []),
  );
  return ancestors.flatMap((ancestor) => catalogues.filter((each) => each.locale === ancestor));
}

function readOption(
  option: Map<string, Located<string>>,
  catalogues: Catalogue[],
): Result<Map<Catalogue, Catalogue>> {
  const chosen = new Map<Catalogue, Catalogue>();
  for (const [code, { value, at }] of option) {
    const [child, parent] = [code, value].map((each) => findCatalogue(each, catalogues));
    if (!child || !parent) {
      const unknown = child ? value : code;
      return fail({
        tag: 'generate',
        message: `The option "parents" names "${unknown}", but no file has that locale.`,
        places: [placeOf(at, child ? 'value' : 'key')],
        hints: hintsForCode(unknown, catalogues),
      });
    }
    chosen.set(child, parent);
  }
  return ok(chosen);
}

export function findParents(
  catalogues: Catalogue[],
  option = new Map<string, Located<string>>(),
): Result<Parents> {
  const chosen = readOption(option, catalogues);
  if (!chosen.ok) return chosen;
  const parentsOf = (catalogue: Catalogue): Catalogue[] => {
    const lineage = new Set([catalogue]);
    const addAbove = (child: Catalogue): void => {
      const parent = chosen.value.get(child);
      for (const next of parent ? [parent] : ancestorsOf(child.locale, catalogues)) {
        if (lineage.has(next)) continue;
        lineage.add(next);
        if (parent || chosen.value.has(next)) return addAbove(next);
      }
    };
    addAbove(catalogue);
    return [...lineage].slice(1);
  };
  return ok(new Map(catalogues.map((catalogue) => [catalogue, parentsOf(catalogue)])));
}

/** For a locale that one might expect to have a parent, such as zh-Hant beside zh, or de-CH beside de-DE. */
export function hintsForOrphans(needy: Catalogue[], parents: Parents, fallback?: Catalogue): string[] {
  const hints = needy.flatMap((catalogue) => {
    const { code, locale } = catalogue;
    if (!locale || locale.id === locale.language || parents.get(catalogue)?.length) return [];
    const [kin] = [...parents]
      .filter(([other, above]) => other !== catalogue && !above.includes(catalogue))
      .flatMap(([other]) => (other.locale && isSameLanguage(other.locale, locale) ? other : []))
      .sort((a, b) => a.code.length - b.code.length);
    if (!kin || kin === fallback) return [];
    return `${code} takes no texts from ${kin.code}, whose script or region is another. If it should, set "parents": { "${code}": "${kin.code}" }.`;
  });
  return hints.slice(0, 1);
}
