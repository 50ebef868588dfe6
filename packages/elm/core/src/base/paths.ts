import { isAbsolute, parse, relative, sep } from 'node:path';
import type { FilePath } from './names';

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** On Windows, no relative path leads from one drive or network share to another. */
export function isOnSameDrive(a: FilePath, b: FilePath): boolean {
  const driveOf = (path: FilePath): string => toPosix(parse(path).root).replace(/\/$/, '').toLowerCase();
  return sep === '/' || driveOf(a) === driveOf(b);
}

/** `./a/b` or `../a/b`, the same on every system. A path on another drive stays absolute. */
export function relativePath(fromDirectory: FilePath, to: FilePath): string {
  const path = bareRelativePath(fromDirectory, to);
  return path === '..' || path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}

/** `a/b` or `../a/b`, as paths stand in messages and in elm.json. */
export function bareRelativePath(fromDirectory: FilePath, to: FilePath): string {
  return toPosix(isOnSameDrive(fromDirectory, to) ? relative(fromDirectory, to) : to);
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

export function isInside(directory: FilePath, path: FilePath): boolean {
  const between = relative(directory, path);
  return between !== '..' && !between.startsWith(`..${sep}`) && !isAbsolute(between);
}
