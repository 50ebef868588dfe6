// The kernel compares constructors by reference, counts, and keeps queues and caches. Values in a model agree with
// just one evaluation of it. So each definition of the runtime is evaluated once, and an edit can only add others.
import type { Kernel } from './kernel';
import { Runtime } from './runtime';

export type Scope = Record<string, unknown>;

/** The kernel with the packages' code that it needs. */
export interface RuntimePart {
  digest: string;
  /** A digest of each definition's code, by its key. */
  versions: Record<string, string>;
  /** Evaluates the definitions that the scope lacks, and returns the values of all. */
  evaluate(scope: RuntimeScope): Scope;
}

export class RuntimeScope {
  readonly runtime = new Runtime();
  /** A value stays after the code has stopped using it, since the model or a later edit may still use it. */
  readonly values: Scope = Object.create(null);
  /** Each leads to the variable in the evaluation that declared it first. */
  readonly variables: Scope = {};
  readonly #versions = new Map<string, string>();
  #lastDigest: string | undefined;

  /** Gives false, and does nothing, if the part has other code for a definition that was evaluated. */
  extendBy(part: RuntimePart): boolean {
    if (part.digest === this.#lastDigest) return true;
    const versions = Object.entries(part.versions);
    if (versions.some(([key, version]) => !this.lacks(key) && this.#versions.get(key) !== version))
      return false;
    if (versions.some(([key]) => this.lacks(key))) Object.assign(this.values, part.evaluate(this));
    for (const [key, version] of versions) this.#versions.set(key, version);
    this.#lastDigest = part.digest;
    return true;
  }

  // The rest is called by the part's code.

  lacks(key: string): boolean {
    return !this.#versions.has(key);
  }

  share(accessors: Scope): void {
    for (const [name, accessor] of Object.entries(Object.getOwnPropertyDescriptors(accessors)))
      if (this.lacks(name)) Object.defineProperty(this.variables, name, accessor);
  }

  /** What the program is to use in place of these values. Those of earlier evaluations are wrapped already. */
  wrap(values: Partial<Kernel>): Partial<Kernel> {
    const added = Object.entries(values).filter(([name]) => this.lacks(name));
    return { ...values, ...this.runtime.wrap(Object.fromEntries(added)) };
  }
}
