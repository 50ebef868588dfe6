import type { InitArguments } from './kernel';
import type { Runtime } from './wrapped-kernel';
import type { Signature } from './signature';

/** What a main evaluates to in development: its `init`, which also tells what it was made from. */
export interface Init {
  (args?: InitArguments): unknown;
  /** The record of functions, or for static HTML the node. */
  recipe: unknown;
  /** Starts the same program from another recipe. */
  startWith(recipe: unknown, args: InitArguments | undefined): unknown;
}

/** One build of one main. */
export interface Version {
  name: string;
  init: Init;
  signature: Signature;
  runtime: Runtime;
}

/** A running instance of a main. */
export interface App {
  /** What `init` returns to the user. */
  readonly handle: unknown;
  /** Why `next` cannot be swapped in, if its signature allows it. */
  objection(next: Version): string | undefined;
  swap(next: Version): void;
}
