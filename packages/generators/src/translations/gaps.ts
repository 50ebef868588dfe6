// Gives every key a text in every locale: its own, or the fallback's.
import {
  didYouMean,
  fail,
  ok,
  placeOf,
  relativePath,
  type FilePath,
  type Located,
  type Place,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';
import { MOST_ERRORS, type Catalogue } from './catalogues';
import { placeOfEntry, type Entry } from './formats/format';
import { parseStatedLocale, type Locale } from './locales/locale';
import type { Version } from './message';
import { count, quote } from './notices';

const MOST_KEYS_SHOWN = 5;

export interface Fallback {
  option: Located<string>;
  locale: Locale | undefined;
  /** Without one, the source texts in .po and XLIFF files are in that locale. */
  catalogue: Catalogue | undefined;
}

export function findFallback(option: Located<string>, catalogues: Catalogue[]): Result<Fallback> {
  const locale = parseStatedLocale(option.value);
  const catalogue = catalogues.find(
    (each) => each.code === option.value || (locale && each.locale?.id === locale.id),
  );
  const hasSources = catalogues.some(({ files }) =>
    files.some(({ entries }) => entries[0]?.source !== undefined),
  );
  if (catalogue || (locale && hasSources))
    return ok({ option, locale: catalogue?.locale ?? locale, catalogue });
  const codes = catalogues.map(({ code }) => code);
  return fail({
    tag: 'generate',
    message: `The fallback is "${option.value}", but no file has that locale.`,
    places: [placeOf(option.at)],
    hints: didYouMean(option.value, codes, [`The locales are ${codes.join(', ')}.`]),
  });
}

function ownVersion({ messages, locale }: Catalogue, name: string): Version | undefined {
  const message = messages.get(name);
  return message?.entry.text === undefined ? undefined : { ...message, text: message.entry.text, locale };
}

function sourceVersion(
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

function keysOf(entries: Entry[]): { keys: string; places: Place[] } {
  const shown = entries.slice(0, MOST_KEYS_SHOWN);
  const more =
    entries.length > shown.length ? ` and ${count(entries.length - shown.length, 'more key')}` : '';
  return { keys: shown.map(({ key }) => quote(key)).join(', ') + more, places: shown.map(placeOfEntry) };
}

/** The catalogue's own entry, which has no text, or else that of another locale. */
function entryFor(name: string, ...catalogues: Catalogue[]): Entry[] {
  return catalogues.flatMap(({ messages }) => messages.get(name)?.entry ?? []).slice(0, 1);
}

function gapProblem({ code, files }: Catalogue, lacking: Entry[], directory: FilePath): Problem {
  const [only, second] = files;
  const subject = only && !second ? relativePath(directory, only.path) : `The locale ${code}`;
  const { keys, places } = keysOf(lacking);
  const isUntranslated = lacking.every(({ file }) => files.some(({ path }) => path === file.path));
  const message = isUntranslated
    ? `${subject} has no translation of ${keys}.`
    : `${subject} lacks ${keys}, which another locale has.`;
  const hints = ['To take missing texts from another locale, set the option "fallback".'];
  return { tag: 'generate', message, places, hints };
}

/** For each name, a version for each catalogue, in their order. */
export type Table = Map<string, Version[]>;

export function tableWithoutGaps(
  names: string[],
  catalogues: Catalogue[],
  directory: FilePath,
): Result<Table> {
  const problems = catalogues.flatMap((catalogue) => {
    const lacking = names.filter((name) => catalogue.messages.get(name)?.entry.text === undefined);
    const entries = lacking.flatMap((name) => entryFor(name, catalogue, ...catalogues));
    return entries.length > 0 ? [gapProblem(catalogue, entries, directory)] : [];
  });
  if (problems.length > 0) return fail(...problems.slice(0, MOST_ERRORS));
  return ok(new Map(names.map((name) => [name, catalogues.flatMap((each) => ownVersion(each, name) ?? [])])));
}

function fallbackWarnings({ option }: Fallback, filled: Map<Catalogue, number>, leftOut: Entry[]): Problem[] {
  const warnings: Problem[] = [];
  const needy = [...filled].filter(([, number]) => number > 0);
  if (needy.length > 0) {
    const total = needy.reduce((sum, [, number]) => sum + number, 0);
    const counts = needy.map(([{ code }, number]) => `${number} in ${code}`).join(', ');
    const message = `The fallback, ${option.value}, fills in ${count(total, 'missing translation')}: ${counts}.`;
    warnings.push({ tag: 'generate', message, places: [placeOf(option.at)] });
  }
  if (leftOut.length > 0) {
    const { keys, places } = keysOf(leftOut);
    const message = `The fallback, ${option.value}, lacks ${keys}. Such a key gets no function.`;
    warnings.push({ tag: 'generate', message, places });
  }
  return warnings;
}

/** A key that the fallback lacks too is mostly one that was removed, and that some translation still has. */
export function tableWithFallback(
  names: string[],
  catalogues: Catalogue[],
  fallback: Fallback,
  warnings: Problem[],
): Table {
  const table: Table = new Map();
  const filled = new Map(catalogues.map((catalogue) => [catalogue, 0]));
  const leftOut: Entry[] = [];
  const fallbackIndex = catalogues.findIndex((catalogue) => catalogue === fallback.catalogue);
  for (const name of names) {
    const own = catalogues.map((catalogue) => ownVersion(catalogue, name));
    const spare = own[fallbackIndex] ?? sourceVersion(fallback, name, catalogues);
    const versions = own.flatMap((version) => version ?? spare ?? []);
    if (versions.length < catalogues.length) {
      leftOut.push(...entryFor(name, ...catalogues));
      continue;
    }
    table.set(name, versions);
    catalogues.forEach((catalogue, index) => {
      // The source language's own .po file leaves its texts empty, and that is no gap.
      if (!own[index] && index !== fallbackIndex) filled.set(catalogue, (filled.get(catalogue) ?? 0) + 1);
    });
  }
  warnings.push(...fallbackWarnings(fallback, filled, leftOut));
  return table;
}
