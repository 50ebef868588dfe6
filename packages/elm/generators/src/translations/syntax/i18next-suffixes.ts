// i18next gives each form of a plural a key of its own, such as `items_one` and `items_other`.
import { getOrAdd } from '@elm-parcel/core/base';
import type { Entry } from '../formats/format';
import { CATEGORIES } from '../numbers/cldr-plurals';

/** Before version 21, the second of two forms ended in `_plural`. */
const SUFFIX = /^(.+)_(zero|one|two|few|many|other|plural)$/s;

/** The keys that are plurals in some locale. `step_one` beside `step_two` is none, and nor is a lone `gender_other`. */
export function findPluralKeys(catalogues: Entry[][]): Set<string> {
  const suffixes = new Map<string, Set<string>>();
  const plurals = new Set<string>();
  for (const { key, text = '' } of catalogues.flat()) {
    const [, base, suffix = ''] = SUFFIX.exec(key) ?? [];
    if (base === undefined) continue;
    const seen = getOrAdd(suffixes, base, () => new Set<string>()).add(suffix);
    const showsCount = /\{\{-?\s*count\b/.test(text);
    if (showsCount || suffix === 'plural' || (seen.has('other') && seen.size > 1)) plurals.add(base);
  }
  return plurals;
}

/** The text that stands for a plural: that of its last form. */
export function lastForm(texts: Map<string, string>): string | undefined {
  return ['', ...CATEGORIES].map((category) => texts.get(category)).findLast((each) => each !== undefined);
}

/** One entry for the forms of each plural. A form that is given twice stays apart, to be reported like any key. */
export function joinVariants(entries: Entry[], pluralKeys: Set<string>): Entry[] {
  const joined = new Map<string, { entry: Entry; texts: Map<string, string>; untranslated: Set<string> }>();
  const others: Entry[] = [];
  for (const entry of entries) {
    const [, base = '', written = ''] = SUFFIX.exec(entry.key) ?? [];
    const [key, suffix] = pluralKeys.has(base)
      ? [base, written === 'plural' ? 'other' : written]
      : [entry.key, ''];
    if (!pluralKeys.has(key)) {
      others.push(entry);
      continue;
    }
    const { texts, untranslated } = getOrAdd(joined, key, () => ({
      entry,
      texts: new Map<string, string>(),
      untranslated: new Set<string>(),
    }));
    if (texts.has(suffix)) others.push({ ...entry, key });
    else if (entry.text !== undefined) texts.set(suffix, entry.text);
    else untranslated.add(suffix);
  }
  const plurals = [...joined].map(([key, { entry, texts, untranslated }]): Entry => ({
    ...entry,
    key,
    text: lastForm(texts),
    variants: { type: key.endsWith('_ordinal') ? 'ordinal' : 'cardinal', texts, untranslated },
  }));
  return [...plurals, ...others];
}
