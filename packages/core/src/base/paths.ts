import { isAbsolute, relative, sep } from 'node:path';
import type { FilePath } from './names';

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
