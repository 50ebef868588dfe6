import { getOrAdd } from '../../base';
import type { Definition, Links } from '../../program';

/** What the roots reach without passing through a lazy definition. The first load holds it. */
export class Shell {
  readonly definitions: Set<Definition>;
  /** The lazy definitions that the shell mentions. Each such mention becomes a check. */
  readonly entries = new Set<Definition>();
  /** The definitions of the shell from which a check can be reached, so that they may have to wait for a chunk. */
  readonly mayWait: Set<Definition>;
  readonly #users = new Map<Definition, Definition[]>();

  constructor(
    readonly links: Links,
    readonly roots: Definition[],
    readonly isLazy: (definition: Definition) => boolean,
  ) {
    this.definitions = new Set(roots);
    // The loop also visits what it adds to the set.
    for (const definition of this.definitions) {
      links.forEachNeed(definition, (needed) => {
        getOrAdd(this.#users, needed, () => []).push(definition);
        (isLazy(needed) ? this.entries : this.definitions).add(needed);
      });
    }
    this.mayWait = this.withUsers([...this.entries].flatMap((entry) => this.usersOf(entry)));
  }

  /** The definitions of the shell that mention this one. */
  usersOf(definition: Definition): Definition[] {
    return this.#users.get(definition) ?? [];
  }

  /** These definitions, and all of the shell that reaches them. */
  withUsers(starts: Definition[]): Set<Definition> {
    const reached = new Set(starts);
    for (const definition of reached) for (const user of this.usersOf(definition)) reached.add(user);
    return reached;
  }

  nameMayWait(name: string): boolean {
    return this.links.declarersOf(name).some((each) => this.mayWait.has(each) || this.entries.has(each));
  }

  /** The lazy definitions that these reach without passing through another lazy one. */
  lazyBehind(starts: Definition[]): Definition[] {
    const reached = new Set(starts);
    for (const definition of reached)
      if (this.mayWait.has(definition)) this.links.forEachNeed(definition, (needed) => reached.add(needed));
    return [...reached].filter((each) => this.entries.has(each));
  }
}
