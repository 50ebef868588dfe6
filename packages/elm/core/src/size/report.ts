// What measuring gives. All of it can be turned into JSON, and all sizes are in bytes.
import type { FilePath, ModuleName } from '../base';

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

/** Of one main, one group or one library. */
export interface SizeReport {
  entries: FilePath[];
  /** All of the code, unless some modules are lazy. */
  shell: SizedFile;
  chunks: SizedFile[];
}
