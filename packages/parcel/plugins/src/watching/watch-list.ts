import { dirname, join, resolve } from 'node:path';
import type { Glob, Inputs } from '@elm-parcel/core/base';
import type { FilePath } from '@elm-parcel/core/base';
import { bareRelativePath, isInside } from '@elm-parcel/core/base';
import { BlindSpots } from './blind-spots';
import type { InputRecord } from './polled-work';
import { newSignals } from './signals';

export interface WatchList {
  changed: FilePath[];
  created: ({ filePath: FilePath } | { glob: string })[];
  /** Whether something matters that a bundler will not compare between its runs, such as a file outside the root. */
  runsAtEachStart: boolean;
  /** For a `Poller`. Its signals are among the files in `created`. */
  record?: InputRecord;
}

/** When a folder is moved, watchers report only the folder, so those on the way to each path count too. */
function withFolders(paths: FilePath[], root: FilePath): FilePath[] {
  const found = new Set(paths);
  for (const path of found)
    if (dirname(path) !== root && path !== root && isInside(root, path)) found.add(dirname(path));
  return [...found];
}

/** The glob itself, and those of the folders in which a match could appear. */
function patternsFor({ base, pattern }: Glob, root: FilePath): string[] {
  // Brackets make a special character plain, except `!`, which any one character must stand in for.
  const escaped = bareRelativePath(root, base)
    .replace(/[()[\]{}*?!+@|]/g, '[$&]')
    .replace('[!]', '?');
  // Parcel takes every backslash for a separator, so any one character stands in for an escaped one too.
  const segments = pattern.replace(/\\./g, '?').split('/');
  return segments.map((_, index) => join(resolve(root, escaped), ...segments.slice(0, index + 1)));
}

function recordOf({ versions, globs }: Inputs, root: FilePath): InputRecord {
  return { signals: newSignals(root), versions: [...versions], globs };
}

/** What a watcher of `root` must listen for. */
export function watchListOf(inputs: Inputs, root: FilePath, isPolled: boolean): WatchList {
  const blindSpots = new BlindSpots(root);
  // A watcher reports each file as the disk spells it.
  const files = [...inputs.files].map((path) => inputs.spell(root, path).path);
  const missing = new Set([...inputs.missing].flatMap((path) => [path, blindSpots.destinationOf(path)]));
  const globs = inputs.globs.flatMap(({ base, pattern }) => [
    { base, pattern },
    { base: blindSpots.destinationOf(base), pattern },
  ]);
  const bases = globs.map(({ base }) => base);
  const absent = withFolders([...missing, ...bases], root).filter(
    (path) => missing.has(path) || !inputs.peek(path),
  );

  const record = isPolled && !inputs.isEmpty ? recordOf(inputs, root) : undefined;
  if (record) absent.push(...record.signals);

  // To a watcher, each compile would outdate every other import, and that import's compile could outdate this one.
  const caches = [...inputs.caches].flatMap((path) => [path, blindSpots.destinationOf(path)]);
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
