// What measuring gives. All of it can be turned into JSON, and all sizes are in bytes.
import type { FilePath, ModuleName, Place } from '../base';

/** Whose code a definition is. */
export interface Owner {
  /** Such as `elm/core`. The project's own modules have none. */
  package?: string;
  module: ModuleName;
  value: string;
}

export interface Share extends Owner {
  gzipped: number;
  minified: number;
}

/** One script. Its shares add up to its own sizes. */
export interface SizedFile {
  /** The lazy modules that need it. None for the shell, or for the only file. */
  neededBy: ModuleName[];
  gzipped: number;
  minified: number;
  shares: Share[];
}

/** A value that uses the next one. */
export interface Step extends Owner {
  /** Where it names the next one, or else where it is declared. Only for the project's own values. */
  place?: Place;
}

export type Explanation =
  | {
      kind: 'shipped';
      inShell: number;
      inChunks: number;
      /** Starts with a main or a library's value. Empty for what is shipped although none of those uses it. */
      chain: Step[];
      /** The modules whose shipped code uses it directly. */
      users: ModuleName[];
    }
  /** The place is that of an import of the module, or of the value's declaration. */
  | { kind: 'unused'; what: 'package' | 'module' | 'value'; place?: Place }
  | { kind: 'unknown'; known: string[] };

/** What leaves the first load with a lazy module, by its shares before. */
export interface Gain {
  module: ModuleName;
  /** What only this module needs. */
  own: number;
  /** What leaves only if the other modules that need it are lazy too. */
  shared: number;
}

export type Advice =
  | {
      kind: 'lazy';
      gains: Gain[];
      /** All that a visit to the front page fetches, with the loader. */
      before: number;
      after: number;
      /** The whole new value of the "lazy" option, for the package.json in `directory`. */
      option: string[];
      directory: FilePath;
    }
  | { kind: 'nothing' }
  | { kind: 'unsure'; reason: string };

/** Of one main, one group or one library. */
export interface SizeReport {
  entries: FilePath[];
  /** All of the code, unless some modules are lazy. */
  shell: SizedFile;
  chunks: SizedFile[];
  /** If `why` was asked. */
  explanation?: Explanation;
  /** If `advises` was asked, and the code can be lazy. */
  advice?: Advice;
}
