import { isAbsolute, join, parse, relative, sep } from 'node:path';
import type { FilePath } from './names';
import { nearestName } from './did-you-mean';
import type { Inputs } from './inputs';

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** `./a/b` or `../a/b`, the same on every system. */
export function relativePath(fromDirectory: FilePath, to: FilePath): string {
  const path = toPosix(relative(fromDirectory, to));
  return path === '..' || path.startsWith('../') ? path : `./${path}`;
}

export function isInside(directory: FilePath, path: FilePath): boolean {
  const between = relative(directory, path);
  return between !== '..' && !between.startsWith(`..${sep}`) && !isAbsolute(between);
}

/** An existing file that `missing` is probably a misspelling of, in its name or in a folder's. */
export function nearestFile(inputs: Inputs, missing: FilePath): FilePath | undefined {
  let path: FilePath = parse(missing).root;
  for (const segment of missing.slice(path.length).split(sep)) {
    const entries = inputs.list(path);
    const entry = entries.includes(segment) ? segment : nearestName(segment, entries);
    if (entry === undefined) return undefined;
    path = join(path, entry);
  }
  return path !== missing && inputs.peek(path)?.isFile() ? path : undefined;
}
