import { dirname } from 'node:path';
import { findFiles, getOrAdd, isGlob, relativePath, sortedUnique, type FilePath } from '../../base';
import type { Subject } from '../subject';

/** The "lazy" option with these files added. A folder becomes a glob if all of its modules are lazy then. */
export function lazyOptionWith({ host, compiled, lazyFiles }: Subject, files: FilePath[]): string[] {
  const { directory, lazy = [] } = compiled.options;
  const folders = new Map<FilePath, FilePath[]>();
  for (const file of files) getOrAdd(folders, dirname(file), () => []).push(file);
  const added = [...folders].flatMap(([base, own]) => {
    const folder = relativePath(directory, base).replace(/\/$/, '');
    const isWhole = findFiles(host.inputs, { base, pattern: '*.elm' }).every(
      (file) => own.includes(file) || lazyFiles.has(file),
    );
    return isWhole && own.length > 1 && !isGlob(folder) && !folder.includes('{')
      ? [`${folder}/*.elm`]
      : own.map((file) => relativePath(directory, file));
  });
  return [...lazy.map(({ value }) => value), ...sortedUnique(added)];
}
