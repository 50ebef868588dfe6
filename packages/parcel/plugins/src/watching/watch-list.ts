import { dirname, join, resolve } from 'node:path';
import { bareRelativePath, isInside, type Disk, type FilePath, type Watch } from '@elm-parcel/workspace';
import { BlindSpots } from './blind-spots';
import type { InputRecord } from './polled-work';
import { newSignals } from './signals';

export interface WatchList {
  changed: FilePath[];
  created: ({ filePath: FilePath } | { glob: string })[];
  /** Whether something matters that Parcel will not compare between its runs, such as a file outside the root. */
  runsAtEachStart: boolean;
  /** For a `Poller`. Its signals are among the files in `created`. */
  record?: InputRecord;
}

/** When a folder is moved, watchers report only the folder, so those on the way to each path count too. */
function withFolders(paths: FilePath[], root: FilePath): FilePath[] {
  const found = new Set(paths);
  for (const path of found) {
    const folder = dirname(path);
    if (!found.has(folder) && folder !== root && path !== root && isInside(root, path)) found.add(folder);
  }
  return [...found];
}

/** The glob itself, and those of the folders in which a match could appear. */
function patternsFor({ base, pattern }: { base: FilePath; pattern: string }, root: FilePath): string[] {
  // Brackets make a special character plain, except `!`, which any one character must stand in for.
  const escaped = bareRelativePath(root, base)
    .replace(/[()[\]{}*?!+@|]/g, '[$&]')
    .replace('[!]', '?');
  // Parcel takes every backslash for a separator, so any one character stands in for an escaped one too.
  const segments = pattern.replace(/\\./g, '?').split('/');
  return segments.map((_, index) => join(resolve(root, escaped), ...segments.slice(0, index + 1)));
}

function recordOf({ versions, globs }: Watch, root: FilePath): InputRecord | undefined {
  return versions.length + globs.length > 0 ? { signals: newSignals(root), versions, globs } : undefined;
}

/** What a watcher of `root` must listen for. */
export function watchListOf(watch: Watch, disk: Disk, root: FilePath, isPolled: boolean): WatchList {
  const blindSpots = new BlindSpots(root);
  const { files } = watch;
  const missing = new Set(watch.missing.flatMap((path) => [path, blindSpots.destinationOf(path)]));
  const globs = watch.globs.flatMap(({ base, pattern }) => [
    { base, pattern },
    { base: blindSpots.destinationOf(base), pattern },
  ]);
  const bases = globs.map(({ base }) => base);
  const absent = withFolders([...missing, ...bases], root).filter(
    (path) => missing.has(path) || !disk.peek(path),
  );

  const record = isPolled ? recordOf(watch, root) : undefined;
  if (record) absent.push(...record.signals);

  // To a watcher, each compile would outdate every other import, and that import's compile could outdate this one.
  const caches = watch.caches.flatMap((path) => [path, blindSpots.destinationOf(path)]);
  const [watchedCaches, polledCaches] = isPolled ? [[], caches] : [caches, []];

  // A search that merely passed through folders outside the root does not count.
  const sources = [
    ...files,
    ...[...missing].filter((path) => path.endsWith('.elm')),
    ...bases,
    ...watchedCaches,
  ];
  return {
    record,
    runsAtEachStart: polledCaches.length > 0 || sources.some((path) => !isInside(root, path)),
    changed: withFolders([...files, ...watchedCaches], root),
    created: [
      ...absent.map((filePath) => ({ filePath })),
      ...[...new Set(globs.flatMap((glob) => patternsFor(glob, root)))].map((glob) => ({ glob })),
    ],
  };
}
