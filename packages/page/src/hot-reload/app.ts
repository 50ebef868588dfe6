import type { Init } from './kernel';
import type { Runtime } from './runtime';
import type { Signature } from './signature';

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
