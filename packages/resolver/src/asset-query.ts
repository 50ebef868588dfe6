// How the resolver tells the transformer what an import gives: in the query of one canonical file.
import { dirname, resolve } from 'node:path';
import { relativePath, sortedUnique, type FilePath, type Selection } from '@elm-parcel/core/resolving';

export interface AssetQuery {
  /** `import`: what the user's import gives. `chunks`: a whole group, cut up, for such imports to take from. */
  role: 'import' | 'chunks';
  selection: Selection;
}

/** Paths are relative, so that Parcel's ids and hashes are the same in every folder. */
export function encodeAssetQuery(file: FilePath, { role, selection }: AssetQuery): URLSearchParams {
  const query = new URLSearchParams({ elm: role });
  const add = (key: string, path: FilePath): void => query.append(key, relativePath(dirname(file), path));
  for (const path of selection.exposed) if (path !== file) add('with', path);
  if (selection.declared) for (const path of selection.group) add('group', path);
  add('options', selection.optionsDirectory);
  return query;
}

export function decodeAssetQuery(file: FilePath, query: URLSearchParams): AssetQuery | undefined {
  const role = query.get('elm');
  if (role !== 'import' && role !== 'chunks') return undefined;
  const paths = (key: string): FilePath[] => query.getAll(key).map((path) => resolve(dirname(file), path));
  const exposed = sortedUnique([file, ...paths('with')]);
  const declared = query.has('group');
  const [optionsDirectory = dirname(file)] = paths('options');
  return {
    role,
    selection: { exposed, group: declared ? paths('group') : exposed, declared, optionsDirectory },
  };
}

/** A path as a relative URL. It is all ASCII and has no quotes, since Parcel's packager trips over both. */
export function relativeSpecifier(from: FilePath, to: FilePath): string {
  return relativePath(dirname(from), to).replace(/[^\w./@-]+/gu, encodeURIComponent);
}
