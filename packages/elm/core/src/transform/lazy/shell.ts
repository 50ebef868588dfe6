import { getOrAdd } from '../../base';
import type { Definition, Links } from '../../program';

/** What the roots reach without passing through a lazy definition. The first load holds it. */
export class Shell {
  readonly definitions: Set<Definition>;
  /** The lazy definitions that the shell mentions. Each such mention becomes a check. */
  readonly entries = new Set<Definition>();
  /** The definitions of the shell from which a check can be reached, so that they may have to wait for a chunk. */
  readonly mayWait = new Set<Definition>();

  constructor(
    readonly links: Links,
    readonly roots: Definition[],
    readonly isLazy: (definition: Definition) => boolean,
  ) {
    const users = new Map<Definition, Definition[]>();
    this.definitions = new Set(roots);
    // Both loops also visit what they add to their sets.
    for (const definition of this.definitions) {
      links.forEachNeed(definition, (needed) => {
        getOrAdd(users, needed, () => []).push(definition);
        (isLazy(needed) ? this.entries : this.definitions).add(needed);
      });
    }
    for (const entry of this.entries) for (const user of users.get(entry) ?? []) this.mayWait.add(user);
    for (const definition of this.mayWait)
      for (const user of users.get(definition) ?? []) this.mayWait.add(user);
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
