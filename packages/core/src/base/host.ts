import type { Inputs } from './inputs';
import type { FilePath } from './names';
import type { Problem } from './problem';

/** What the tool that runs a build (Parcel, the command, a script) lends to it. */
export interface Host {
  inputs: Inputs;
  /** The app's folder: one more place to look for an installed compiler. */
  root: FilePath;
  /** Told what a slow build is waiting for. */
  progress(message: string): void;
  warn(problem: Problem): void;
}
