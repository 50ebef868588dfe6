// Merges the files of each locale, and gives every key its name in Elm.
import { capitalize, fail, getOrAdd, ok, type Problem, type Result } from '@elm-parcel/core/base';
import { elmName, nameAll, nameClashProblem, withDigest, type Keyed } from '../elm/names';
import { placeOfEntry, type Entry } from './formats/format';
import type { Locale } from './locales/locale';
import type { Syntax } from './message';
import type { TranslationFile } from './read-files';
import { findPluralKeys, joinVariants } from './syntax/i18next-suffixes';

export interface Catalogue {
  /** As `locales` lists it. */
  code: string;
  constructorName: string;
  locale: Locale | undefined;
  files: TranslationFile[];
  /** By their names in Elm. */
  messages: Map<string, { entry: Entry; syntax: Syntax }>;
}

export const MAX_ERRORS_SHOWN = 20;

function groupByLocale(files: TranslationFile[]): Result<Map<string, Keyed & { files: TranslationFile[] }>> {
  const groups = new Map<string, TranslationFile[]>();
  for (const file of files) getOrAdd(groups, file.locale?.id ?? file.label, () => []).push(file);
  // Programs already name the constructors of messages_de.json and messages_en.json MessagesDe and MessagesEn.
  const keepsLabels =
    groups.size === files.length &&
    new Set(files.map(({ label }) => label)).size === files.length &&
    files.every(
      ({ isJson, label, locale }) => isJson && (!locale || label.includes(locale.code) || files.length > 1),
    );
  return nameAll(
    [...groups.values()].flatMap((group) => {
      const [first] = group;
      if (!first) return [];
      const key = keepsLabels ? first.label : (first.locale?.code ?? first.label);
      return [{ key, place: () => ({ file: first.path }), files: group }];
    }),
  );
}

/**
 * A key that is a sentence cannot be renamed without touching every translation. So where two such keys have the same
 * words, as "Name" and "Name:" do, both get a digest.
 */
function namer(entries: Entry[], reserved: string[]): (entry: Entry) => string {
  const names = new Map<string, string>();
  const sentences = new Map<string, Set<string>>();
  for (const { key, isKeyedBySource } of entries) {
    // Of a plural, the first form is enough.
    const name = getOrAdd(names, key, () =>
      elmName(isKeyedBySource ? key.replace(/(?<=\S)\|\S.*/s, '') : key, reserved),
    );
    if (isKeyedBySource) getOrAdd(sentences, name, () => new Set<string>()).add(key);
  }
  for (const [name, keys] of sentences)
    if (keys.size > 1) for (const key of keys) names.set(key, withDigest(name, key));
  return ({ key }) => names.get(key) ?? '';
}

function entriesBySyntax(
  files: TranslationFile[],
  pluralKeys: Set<string>,
): { entry: Entry; syntax: Syntax }[] {
  return [...new Set(files.map(({ syntax }) => syntax))].flatMap((syntax) => {
    const entries = files.flatMap((file) => (file.syntax === syntax ? file.entries : []));
    return (syntax === 'i18next' ? joinVariants(entries, pluralKeys) : entries).map((entry) => ({
      entry,
      syntax,
    }));
  });
}

export function toCatalogues(files: TranslationFile[], takesLocale: boolean): Result<Catalogue[]> {
  const groups = groupByLocale(files);
  if (!groups.ok) return groups;
  const pluralKeys = findPluralKeys(
    files.map(({ syntax, entries }) => (syntax === 'i18next' ? entries : [])),
  );
  const merged = [...groups.value].map(([name, group]) => ({
    name,
    group,
    items: entriesBySyntax(group.files, pluralKeys),
  }));
  const nameOf = namer(
    merged.flatMap(({ items }) => items.map(({ entry }) => entry)),
    takesLocale ? ['locales'] : [],
  );

  const problems: Problem[] = [];
  const keyed = (entry: Entry): Keyed => ({ key: entry.key, place: () => placeOfEntry(entry) });
  const catalogues = merged.map(({ name: localeName, group, items }): Catalogue => {
    const messages: Catalogue['messages'] = new Map();
    for (const item of items) {
      const name = nameOf(item.entry);
      const rival = messages.get(name);
      if (!rival) messages.set(name, item);
      else if (problems.length < MAX_ERRORS_SHOWN)
        problems.push(nameClashProblem(keyed(rival.entry), keyed(item.entry), name));
    }
    const locale = group.files[0]?.locale;
    return {
      code: locale?.code ?? group.key,
      constructorName: capitalize(localeName),
      locale,
      files: group.files,
      messages,
    };
  });
  return problems.length > 0 ? fail(...problems) : ok(catalogues);
}
