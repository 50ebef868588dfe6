// How a bundler's resolver tells its transformer what an import gives: in the query of one canonical file.
import { dirname, resolve } from 'node:path';
import { relativePath } from '../../base/paths';
import { sortedUnique, type FilePath } from '../../base/names';
import type { Selection } from './selection';

export interface AssetQuery {
  /** `import`: what the user's import gives. `chunks`: a whole group, cut up, for such imports to take from. */
  role: 'import' | 'chunks';
  selection: Selection;
  /** The folder whose package.json has the options. */
  optionsDirectory: FilePath;
}

/** Paths are relative, so that the bundler's ids and hashes are the same in every folder. */
export function encodeAssetQuery(
  file: FilePath,
  { role, selection, optionsDirectory }: AssetQuery,
): URLSearchParams {
  const pairs = (key: string, paths: FilePath[]): [string, string][] =>
    paths.map((path) => [key, relativePath(dirname(file), path)]);
  return new URLSearchParams([
    ['elm', role],
    ...pairs(
      'with',
      selection.exposed.filter((path) => path !== file),
    ),
    ...pairs('group', selection.declared ? selection.group : []),
    ...pairs('options', [optionsDirectory]),
  ]);
}

export function decodeAssetQuery(file: FilePath, query: URLSearchParams): AssetQuery | undefined {
  const role = query.get('elm');
  if (role !== 'import' && role !== 'chunks') return undefined;
  const paths = (key: string): FilePath[] => query.getAll(key).map((path) => resolve(dirname(file), path));
  const exposed = sortedUnique([file, ...paths('with')]);
  const declared = query.has('group');
  const selection = { exposed, group: declared ? paths('group') : exposed, declared };
  return { role, selection, optionsDirectory: paths('options')[0] ?? dirname(file) };
}

/** A path as a relative URL. It is all ASCII and has no quotes, since Parcel's packager trips over both. */
export function relativeSpecifier(from: FilePath, to: FilePath): string {
  return relativePath(dirname(from), to).replace(/[^\w./@-]+/gu, encodeURIComponent);
}
