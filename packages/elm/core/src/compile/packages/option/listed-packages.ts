import { isRecord } from '../../../base';
import type { Project } from '../../../source';

export interface Listed {
  /** Exact in an application, a range in a package. */
  version: string;
  /** Where elm.json has it. */
  path: string[];
}

function entriesUnder(value: unknown, path: string[]): [string, Listed][] {
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, each]): [string, Listed][] =>
    typeof each === 'string'
      ? [[key, { version: each, path: [...path, key] }]]
      : entriesUnder(each, [...path, key]),
  );
}

/** Also those for tests, since Elm builds them all before any module. */
export function listedPackages({ outline }: Project): Map<string, Listed> {
  return new Map(['test-dependencies', 'dependencies'].flatMap((key) => entriesUnder(outline[key], [key])));
}
