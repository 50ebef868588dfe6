import type { FilePath, Host, Lookup, Problem } from '@elm-parcel/core/base';
import { watchOf, type Watch } from './watch';

/** What a caller may lend to one call. */
export interface Help {
  /** The bundler's own resolver, for what is no plain path: an alias, or a file in a package. */
  findFile?(specifier: string, from: FilePath): Promise<FilePath | undefined>;
  /** Told what a slow build is waiting for. */
  onProgress?(message: string): void;
}

/** What comes with every answer, also with a failure. */
export interface Findings {
  warnings: Problem[];
  /** These matter only to someone who asks for details. */
  notes: string[];
  watch: Watch;
}

/** The host that core gets for one call, and what has been told to it. */
export function startCall(lookup: Lookup, help: Help): { host: Host; findings(): Findings } {
  // One call can select and build many times, and each time would repeat itself.
  const warnings = new Map<string, Problem>();
  const notes = new Set<string>();
  return {
    host: {
      ...lookup,
      resolve: help.findFile,
      progress: (message) => help.onProgress?.(message),
      warn: (problem) => warnings.set(JSON.stringify(problem), problem),
      verbose: (message) => notes.add(message),
    },
    findings: () => ({
      warnings: [...warnings.values()],
      notes: [...notes],
      watch: watchOf(lookup.inputs, lookup.root),
    }),
  };
}
