// The places in a path where people put the locale.
import { basename, dirname, extname } from 'node:path';
import { bareRelativePath, type FilePath } from '@elm-parcel/core/base';
import { guessLocale, type Locale } from './locale';

export interface PathClues {
  /** From `ru.json`, `messages.ru.json` or `ru/app.json`. Two if the name and the folder differ, and either may be meant. */
  sure: Locale[];
  /** From `messages_ru.json` or `ru/pages/home.json`. The file's own header counts before this. */
  likely?: Locale;
}

/** At the end of a name, these are English words more often than languages. */
const ENGLISH_WORDS = new Set(['an', 'as', 'in', 'or', 'os', 'so', 'to']);

function stemOf(path: FilePath): string {
  return basename(path, extname(path));
}

/** The locale is the last part between dots. In `ru.windows-1251.json` it is the first. */
function inName(path: FilePath): Locale | undefined {
  const parts = stemOf(path).replace('+intl-icu', '').split('.');
  return guessLocale(parts.at(-1)) ?? guessLocale(parts[0]);
}

function inSuffix(path: FilePath): Locale | undefined {
  const stem = stemOf(path);
  return [...stem.matchAll(/[-_]/g)].map(({ index }) => guessLocale(stem.slice(index + 1))).find(Boolean);
}

/** The nearest first. */
function inFolders(directory: FilePath, path: FilePath): (Locale | undefined)[] {
  const names = bareRelativePath(directory, dirname(path)).split('/').reverse();
  return names
    .filter((name) => name !== 'LC_MESSAGES')
    .map((name) => guessLocale(name.replace(/^values-|\.lproj$/, '')));
}

function countDistinct(locales: (Locale | undefined)[]): number {
  return new Set(locales.flatMap((locale) => locale?.id ?? [])).size;
}

/** Where two parts of a path could be the locale, it is the one that differs more among the files. */
export function findLocalesInPaths(directory: FilePath, paths: FilePath[]): PathClues[] {
  const names = paths.map(inName);
  const folders = paths.map((path) => inFolders(directory, path));
  const parents = folders.map(([parent]) => parent);
  const farther = folders.map((each) => each.slice(1).find(Boolean));
  const suffixes = paths.map(inSuffix);
  const [byName, byParent, byFarther, bySuffix] = [
    countDistinct(names),
    countDistinct(parents),
    countDistinct(farther),
    countDistinct(suffixes),
  ];

  return paths.map((_, index) => {
    const [name, parent, far, suffix] = [names[index], parents[index], farther[index], suffixes[index]];
    const isWord = bySuffix < 2 && ENGLISH_WORDS.has(suffix?.code ?? '');
    const likely = far && (byFarther >= bySuffix || !suffix) ? far : (!isWord && suffix) || undefined;
    // Such as en/pages/it.json beside de/pages/it.json, or ts/messages_en.json beside ts/messages_de.json.
    const byLikely = likely === far ? byFarther : bySuffix;
    const rivals = [
      { locale: name, count: byName },
      { locale: parent, count: byParent },
    ].filter(({ locale, count }) => locale && (!likely || count >= byLikely));
    const most = Math.max(...rivals.map(({ count }) => count));
    const [first, second] = rivals.flatMap(({ locale, count }) => (count === most && locale) || []);
    const sure =
      first && second && first.language !== second.language ? [first, second] : [first ?? []].flat();
    return { sure, likely };
  });
}

/** What stands for a file in `Locale` when it has no locale: its name, or else its folder, if that tells them apart. */
export function labelsOf(paths: FilePath[]): string[] {
  const fromNames = paths.map((path) => stemOf(path).replace(/.*\./, ''));
  const isTelling =
    new Set(fromNames).size === paths.length &&
    fromNames.every((name) => /^[a-z]{2,3}([-_]\w+)*$/i.test(name));
  const fromFolders = paths.map((path) => basename(dirname(path).replace(/LC_MESSAGES$/, '')));
  return !isTelling && new Set(fromFolders).size === paths.length ? fromFolders : fromNames;
}
