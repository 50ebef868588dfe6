import type { Inputs } from './inputs';
import type { FilePath } from './names';
import type { Problem } from './problem';
import type { TextFile } from './read-files';

/** What it takes to find the files that users name. */
export interface Lookup {
  inputs: Inputs;
  /** The app's folder. A leading `/` stands for it. */
  root: FilePath;
  /** Options that win over those in every package.json, as JSON. Its path is in the root, but no file is there. */
  givenOptions?: TextFile;
  /** Resolves what is no plain path: an alias, or a file in a package. */
  resolve?(specifier: string, from: FilePath): Promise<FilePath | undefined>;
  warn?(problem: Problem): void;
}

/** What the workspace lends to one build. */
export interface Host extends Lookup {
  /** Told what a slow build is waiting for. */
  progress(message: string): void;
  warn(problem: Problem): void;
  /** Told what matters only to someone who asks for details. */
  verbose?(message: string): void;
}
