import { isAbsolute, relative, sep } from 'node:path';
import type { FilePath } from './names';

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** `./a/b` or `../a/b`, the same on every system. */
export function relativePath(fromDirectory: FilePath, to: FilePath): string {
  const path = bareRelativePath(fromDirectory, to);
  return path === '..' || path.startsWith('../') ? path : `./${path}`;
}

/** `a/b` or `../a/b`, as paths stand in messages and in elm.json. */
export function bareRelativePath(fromDirectory: FilePath, to: FilePath): string {
  return toPosix(relative(fromDirectory, to));
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

export function isInside(directory: FilePath, path: FilePath): boolean {
  const between = relative(directory, path);
  return between !== '..' && !between.startsWith(`..${sep}`) && !isAbsolute(between);
}
