import { dirname, join, relative } from 'node:path';
import type { FilePath } from '../names';
import type { Inputs } from './inputs';
import { signalOutsideChange } from './outside-root';
import { isInside, toPosix } from './paths';

export interface WatchList {
  changed: FilePath[];
  created: ({ filePath: FilePath } | { glob: string })[];
  /** Whether something matters that is outside the root, where a bundler compares nothing between its runs. */
  reachesOutside: boolean;
}

/**
 * What a watcher of `root` must listen for. When a folder is moved, watchers report only the folder,
 * so the folders on the way to each file are listed too. With a `pollId`, what is outside the root is polled.
 */
export function watchListOf(inputs: Inputs, root: FilePath, pollId: string | undefined): WatchList {
  const outside = inputs.outside(root);
  const signal = outside.isEmpty || pollId === undefined ? [] : [signalOutsideChange(pollId, outside, root)];
  const withFolders = (paths: Iterable<FilePath>): FilePath[] => {
    const found = new Set(paths);
    for (const path of found)
      if (dirname(path) !== root && path !== root && isInside(root, path)) found.add(dirname(path));
    return [...found];
  };
  const absent = withFolders([...inputs.missing, ...inputs.globs.map(({ base }) => base)]).filter(
    (path) => inputs.missing.has(path) || !inputs.peek(path),
  );
  const globs = inputs.globs.flatMap(({ base, pattern }) => {
    const escaped = toPosix(relative(root, base))
      .replace(/[()[\]{}*?!+@|]/g, '[$&]')
      .replace('[!]', '?');
    // A new folder counts if files inside it could match.
    const segments = pattern.split('/');
    return segments.map((_, index) => join(root, escaped, ...segments.slice(0, index + 1)));
  });
  return {
    reachesOutside: !outside.isEmpty,
    changed: [...withFolders(inputs.files), ...signal],
    created: [
      ...[...absent, ...signal].map((filePath) => ({ filePath })),
      ...[...new Set(globs)].map((glob) => ({ glob })),
    ],
  };
}
