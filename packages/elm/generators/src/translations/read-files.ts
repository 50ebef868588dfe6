// Each file's entries, with its locale and syntax.
import { basename, resolve } from 'node:path';
import {
  all,
  fail,
  isGlob,
  matchGlob,
  ok,
  placeOf,
  type FilePath,
  type Located,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';
import type { GeneratorSettings } from '@elm-parcel/core/source';
import type { GeneratorContext } from '../generator';
import { decodeInput } from '../input/encoding';
import { readInput } from '../input/read-input';
import { unlessRefused } from '../input/refusal';
import type { Contents, Entry } from './formats/format';
import { formatOf, isJson } from './formats/formats';
import { findLocalesInPaths, labelsOf, type PathClues } from './locales/in-paths';
import { isSameLanguage, guessLocale, parseStatedLocale, type Locale } from './locales/locale';
import type { Syntax } from './message';

export type Settings = GeneratorSettings<'translations'>;

export interface TranslationFile {
  path: FilePath;
  entries: Entry[];
  syntax: Syntax;
  isJson: boolean;
  locale: Locale | undefined;
  /** What tells the file from the others, with or without a locale. */
  label: string;
}

function localeOption(option: Located<string>): Result<Locale> {
  const locale = parseStatedLocale(option.value);
  if (locale) return ok(locale);
  const message = `"${option.value}" is not a locale.`;
  return fail({
    tag: 'options',
    message,
    places: [placeOf(option.at)],
    hints: ['Write it like "en", "pt-BR" or "zh_Hant".'],
  });
}

/** Rails puts all of a YAML file under its locale. */
function withoutLocaleKey({ entries, localeKey = '' }: Contents, locale: Locale | undefined): Entry[] {
  if (!locale || guessLocale(localeKey)?.id !== locale.id) return entries;
  return entries.map((entry) => ({ ...entry, key: entry.key.slice(localeKey.length + 1) }));
}

function localeOf(
  { sure, likely }: PathClues,
  contents: Contents,
  path: FilePath,
  warnings: Problem[],
): Locale | undefined {
  const own = parseStatedLocale(contents.locale);
  const [first, second] = sure;
  if (!first) return own ?? likely ?? guessLocale(contents.localeKey);
  if (second) return sure.find(({ language }) => language === own?.language);
  if (own && !isSameLanguage(own, first)) {
    const message = `${basename(path)} is taken to be ${first.code} by its path, though it says that it is ${own.code}.`;
    warnings.push({ tag: 'generate', message, places: [{ file: path }] });
  }
  return first;
}

export function readFiles(
  settings: Settings,
  context: GeneratorContext,
  warnings: Problem[],
): Result<TranslationFile[]> {
  const { inputs, directory } = context;
  const option = settings.translations;
  const isMany = isGlob(option.value);
  const paths = isMany
    ? matchGlob(inputs, directory, option.value).files
    : [resolve(directory, option.value)];
  if (paths.length === 0)
    return fail({
      tag: 'generate',
      message: `${option.value} matches no file.`,
      places: [placeOf(option.at)],
    });
  const chosen = settings.locale ? localeOption(settings.locale) : ok(undefined);
  if (!chosen.ok) return chosen;
  // For one file the option decides. In a glob it is for the files that have no locale of their own.
  const forced = isMany ? undefined : chosen.value;
  const allClues = findLocalesInPaths(directory, paths);
  const labels = labelsOf(paths);

  const readOne = (path: FilePath, index: number): Result<TranslationFile> => {
    const clues = allClues[index] ?? { sure: [] };
    const input = readInput(context, option, path);
    if (!input.ok) return input;
    const format = formatOf(path, input.value.text);
    if (!format.ok) return format;
    const { language } = forced ?? clues.sure[0] ?? clues.likely ?? chosen.value ?? {};
    const declared = format.value.declaredEncoding?.(input.value.text);
    const file = unlessRefused(() => decodeInput(inputs, input.value, { declared, language }, warnings));
    const contents = file.ok ? format.value.read(file.value) : file;
    if (!contents.ok) return contents;

    const suitsOption = clues.sure.length === 0 || clues.sure.some(({ id }) => id === chosen.value?.id);
    const locale =
      forced ?? localeOf(clues, contents.value, path, warnings) ?? (suitsOption ? chosen.value : undefined);
    const syntax = basename(path).includes('+intl-icu.') ? 'icu' : (settings.syntax ?? 'symfony');
    const entries = withoutLocaleKey(contents.value, locale);
    return ok({ path, entries, syntax, isJson: isJson(format.value), locale, label: labels[index] ?? '' });
  };
  return all(paths.map(readOne));
}
