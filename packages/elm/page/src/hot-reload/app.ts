import type { Init } from './kernel';
import type { Runtime } from './runtime';
import type { Signature } from './signature';
import type { AppTypes } from './state/types';

/** One build of one main. */
export interface Version {
  name: string;
  init: Init;
  signature: Signature;
  /** Nothing if the build could not tell them. */
  types: AppTypes | undefined;
  runtime: Runtime;
}

/** What swaps new code in, or else the reason why that cannot be done. */
export type Swap = (() => void) | { objection: string };

/** A running instance of a main. */
export interface App {
  /** What `init` returns to the user. */
  readonly handle: unknown;
  /** Changes nothing yet. The signature of `next` has been checked. */
  prepareSwap(next: Version): Swap;
}
