// Many tools write "" for a text that is not translated yet. But a text can also be empty on purpose.
import type { Problem } from '@elm-parcel/core/base';
import type { Catalogue } from './catalogues';
import type { Fallback } from './fallback';
import { placeOfEntry, type Entry } from './formats/format';
import { tally } from './gap-problems';
import { count, quote } from './notices';
import type { Parents } from './parents';
import { lastForm } from './syntax/i18next-suffixes';

/** A message with empty texts that look untranslated. */
export interface EmptyMessage {
  catalogue: Catalogue;
  entry: Entry;
  /** The categories of an i18next plural, or else just "". */
  forms: string[];
}

function emptyFormsOf({ text, variants }: Entry): string[] {
  if (!variants) return text === '' ? [''] : [];
  return [...variants.texts].flatMap(([form, each]) => (each === '' ? form : []));
}

export function findEmptyTexts(parents: Parents, fallback: Fallback | undefined): EmptyMessage[] {
  const catalogues = [...parents.keys()];
  const looksUntranslated = (catalogue: Catalogue, name: string, form: string): boolean => {
    const textsIn = (lineage: Catalogue[] = []): string[] =>
      lineage.flatMap(({ messages }) => {
        const { variants, text } = messages.get(name)?.entry ?? {};
        return variants?.texts.get(form) ?? variants?.texts.get('') ?? text ?? [];
      });
    if (textsIn(parents.get(catalogue)).some(Boolean)) return true;
    const ofFallback = textsIn(fallback?.lineage);
    if (ofFallback.length > 0) return ofFallback.some(Boolean);
    // With a single locale, no other text can show that this one is empty on purpose.
    return catalogues.length === 1 || textsIn(catalogues).some(Boolean);
  };
  return catalogues.flatMap((catalogue) =>
    [...catalogue.messages].flatMap(([name, { entry }]) => {
      const forms = emptyFormsOf(entry).filter((form) => looksUntranslated(catalogue, name, form));
      return forms.length > 0 ? { catalogue, entry, forms } : [];
    }),
  );
}

export function turnIntoGaps(empties: EmptyMessage[]): void {
  for (const { entry, forms } of empties) {
    for (const form of forms) {
      entry.variants?.texts.delete(form);
      entry.variants?.untranslated.add(form);
    }
    entry.text = entry.variants && lastForm(entry.variants.texts);
  }
}

export function emptyTextWarnings(empties: EmptyMessage[]): Problem[] {
  const [first] = empties;
  if (!first) return [];
  const numbers = new Map<Catalogue, number>();
  for (const { catalogue, forms } of empties)
    numbers.set(catalogue, (numbers.get(catalogue) ?? 0) + forms.length);
  const { total, list } = tally(numbers);
  const [verb, example] = total === 1 ? ['shows', 'It is'] : ['show', 'One is'];
  return [
    {
      tag: 'generate',
      message: `${count(total, 'empty text')} may be untranslated, and ${verb} as nothing: ${list}. ${example} ${quote(first.entry.key)}.`,
      places: [placeOfEntry(first.entry)],
      hints: [
        'To fill such texts like missing ones, set the option "emptyTexts" to "gaps". If they are meant, set it to "keep".',
      ],
    },
  ];
}
