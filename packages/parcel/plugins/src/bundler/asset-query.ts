// What the resolver adds to the query of an id, for the transformer.
import { dirname, resolve } from 'node:path';
import { ID_KEYS, relativePath, type FilePath, type Problem } from '@elm-parcel/workspace';

const OUR_KEYS = [...ID_KEYS, 'elm-problems'];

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
