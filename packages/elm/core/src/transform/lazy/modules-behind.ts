import { sortedUnique, type ModuleName } from '../../base';
import { startsUppercase } from '../../source';
import type { Definition, Links } from '../../program';
import type { Shell } from './shell';

/** The lazy module that a definition comes from, if it comes from one. */
export type LazyModuleOf = (definition: Definition) => ModuleName | undefined;

/** Constructors are small and are named everywhere. Ports must be there when an app starts. */
export function mayBeLazy({ origin, role }: Definition): boolean {
  return role.kind !== 'port' && !startsUppercase(origin?.name ?? '');
}

/** The lazy modules that these definitions reach without passing through other lazy code, sorted. */
export function modulesBehind(starts: Definition[], links: Links, lazyModuleOf: LazyModuleOf): ModuleName[] {
  const isInLazyModule = (each: Definition): boolean => lazyModuleOf(each) !== undefined && mayBeLazy(each);
  const reached = new Set(starts);
  for (const definition of reached)
    if (!isInLazyModule(definition)) links.forEachNeed(definition, (needed) => reached.add(needed));
  return sortedUnique([...reached].filter(isInLazyModule).flatMap((each) => lazyModuleOf(each) ?? []));
}

/** Knows of every definition whether one lazy module is behind it, or several. One pass over the shell finds that. */
export class ModulesBehind {
  /** At most two for each. */
  readonly #some = new Map<Definition, ModuleName[]>();

  /** The shell's entries must all come from lazy modules. */
  constructor(shell: Shell, lazyModuleOf: LazyModuleOf) {
    const pending = [...shell.entries].map((entry): [Definition, ModuleName] => [
      entry,
      lazyModuleOf(entry) ?? '',
    ]);
    // The loop also visits what it adds to the list.
    for (const [definition, module] of pending) {
      const known = this.#some.get(definition) ?? [];
      if (known.length === 2 || known.includes(module)) continue;
      this.#some.set(definition, [...known, module]);
      for (const user of shell.usersOf(definition)) pending.push([user, module]);
    }
  }

  /** Nothing if there are none, or several. */
  only(definition: Definition): ModuleName | undefined {
    const [first, second] = this.#some.get(definition) ?? [];
    return second === undefined ? first : undefined;
  }

  areSeveral(definitions: Definition[]): boolean {
    return new Set(definitions.flatMap((each) => this.#some.get(each) ?? [])).size > 1;
  }
}
