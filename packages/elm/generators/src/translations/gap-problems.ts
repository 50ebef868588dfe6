import { placeOf, relativePath, type FilePath, type Place, type Problem } from '@elm-parcel/core/base';
import type { Catalogue } from './catalogues';
import type { Fallback } from './fallback';
import { placeOfEntry, type Entry } from './formats/format';
import { count, quote } from './notices';
import { hintsForOrphans, type Parents } from './parents';

const MAX_KEYS_SHOWN = 5;

function keysOf(entries: Entry[]): { keys: string; places: Place[] } {
  const shown = entries.slice(0, MAX_KEYS_SHOWN);
  const more =
    entries.length > shown.length ? ` and ${count(entries.length - shown.length, 'more key')}` : '';
  return { keys: shown.map(({ key }) => quote(key)).join(', ') + more, places: shown.map(placeOfEntry) };
}

export function gapProblem(
  catalogue: Catalogue,
  lacking: Entry[],
  parents: Parents,
  directory: FilePath,
): Problem {
  const { code, files } = catalogue;
  const [only, second] = files;
  const subject = only && !second ? relativePath(directory, only.path) : `The locale ${code}`;
  const { keys, places } = keysOf(lacking);
  const isUntranslated = lacking.every(({ file }) => files.some(({ path }) => path === file.path));
  const message = isUntranslated
    ? `${subject} has no translation of ${keys}.`
    : `${subject} lacks ${keys}, which another locale has.`;
  const hints = [
    'To take missing texts from another locale, set the option "fallback".',
    ...hintsForOrphans([catalogue], parents),
  ];
  if (lacking.some(({ key, source }) => key.startsWith('@') && source === undefined))
    hints.push('If the keys that start with @ are the metadata of ARB, give the files the extension .arb.');
  return { tag: 'generate', message, places, hints };
}

/** The catalogues with a number above zero, their total, and a list such as "2 in de, 1 in ru". */
export function tally(numbers: Map<Catalogue, number>): {
  counted: Catalogue[];
  total: number;
  list: string;
} {
  const counted = [...numbers].filter(([, number]) => number > 0);
  return {
    counted: counted.map(([catalogue]) => catalogue),
    total: counted.reduce((sum, [, number]) => sum + number, 0),
    list: counted.map(([{ code }, number]) => `${number.toLocaleString('en')} in ${code}`).join(', '),
  };
}

export function fallbackWarnings(
  { option, catalogue }: Fallback,
  parents: Parents,
  filled: Map<Catalogue, number>,
  leftOut: Entry[],
): Problem[] {
  const warnings: Problem[] = [];
  const { counted, total, list } = tally(filled);
  if (total > 0) {
    const message = `The fallback, ${option.value}, fills in ${count(total, 'missing translation')}: ${list}.`;
    const hints = hintsForOrphans(counted, parents, catalogue);
    warnings.push({ tag: 'generate', message, places: [placeOf(option.at)], hints });
  }
  if (leftOut.length > 0) {
    const { keys, places } = keysOf(leftOut);
    const message = `The fallback, ${option.value}, lacks ${keys}. Such a key gets no function.`;
    warnings.push({ tag: 'generate', message, places });
  }
  return warnings;
}
