// How the resolver tells the transformer what an import gives: in the query of one canonical file.
import { dirname, isAbsolute, resolve } from 'node:path';
import {
  relativePath,
  sortedUnique,
  type FilePath,
  type Problem,
  type Selection,
} from '@elm-parcel/core/resolving';
import { OTHER_DRIVE_SCHEME } from './specifier';

export interface AssetQuery {
  /** `import`: what the user's import gives. `chunks`: a whole group, cut up, for such imports to take from. */
  role: 'import' | 'chunks';
  selection: Selection;
}

const OUR_KEYS = ['elm', 'elm-problems', 'with', 'group', 'options'];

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

/** Adds the keys of the user's own query, which their transformers may read. */
export function withUsersQuery(ours: URLSearchParams, users: string): URLSearchParams {
  const theirs = [...new URLSearchParams(users)].filter(([key]) => !OUR_KEYS.includes(key));
  return new URLSearchParams([...ours, ...theirs]);
}

function mapFiles(problems: Problem[], change: (path: string) => string): Problem[] {
  return problems.map((problem) => ({
    ...problem,
    places: problem.places?.map((place) => ({ ...place, file: change(place.file) })),
  }));
}

/** For an import that cannot be compiled. That matters only if the file then reaches our transformer. */
export function encodeProblems(file: FilePath, problems: Problem[]): URLSearchParams {
  const portable = mapFiles(problems, (path) => relativePath(dirname(file), path));
  return new URLSearchParams({ elm: 'problems', 'elm-problems': JSON.stringify(portable) });
}

export function decodeProblems(file: FilePath, query: URLSearchParams): Problem[] {
  return mapFiles(JSON.parse(query.get('elm-problems') ?? '[]'), (path) => resolve(dirname(file), path));
}

/** A path as a relative URL. It is all ASCII and has no quotes, since Parcel's packager trips over both. */
export function relativeSpecifier(from: FilePath, to: FilePath): string {
  const path = relativePath(dirname(from), to);
  const url = path.replace(/[^\w./@-]+/gu, encodeURIComponent);
  return isAbsolute(path) ? OTHER_DRIVE_SCHEME + url : url;
}

/** The file that `relativeSpecifier` was given. */
export function fileOfSpecifier(from: FilePath, specifier: string): FilePath {
  const url = specifier.startsWith(OTHER_DRIVE_SCHEME)
    ? specifier.slice(OTHER_DRIVE_SCHEME.length)
    : specifier;
  return resolve(dirname(from), decodeURIComponent(url));
}
