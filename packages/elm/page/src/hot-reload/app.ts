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

/** What `init` returns to the user. An app on a kernel that we do not know cannot be stopped. */
export interface Handle {
  stop?(): unknown;
}

/** A running instance of a main. */
export interface App {
  readonly handle: Handle;
  /** The node that it was started on, and the root of its view. A worker has neither. */
  readonly mount: Node | undefined;
  readonly root: Node | undefined;
  /** Changes nothing yet. The signature of `next` has been checked. */
  prepareSwap(next: Version): Swap;
}
