import { sortedUnique, type GeneratedName, type ModuleName } from '../../base';
import { startsUppercase } from '../../source';
import { linksOf, type Definition, type Links, type Program } from '../../program';
import { findGuards } from './flow/find-guards';
import type { GuardSite } from './flow/values';
import type { AppFields } from './kernel';
import { Shell } from './shell';

/** The lazy module that a definition comes from, if it comes from one. */
export type LazyModuleOf = (definition: Definition) => ModuleName | undefined;

/** Which definitions are lazy, and where the shell needs guards. */
export interface LazySplit {
  shell: Shell;
  guards: GuardSite[];
  /** Constants of other modules that need lazy code, and so are lazy too. */
  deferred: Set<Definition>;
  /** Definitions that must be in the shell, each with the constant that needs it as the shell loads. */
  held: Map<Definition, Definition>;
}

/** Constructors are small and are named everywhere. Ports must be there when an app starts. */
function mayBeLazy({ origin, role }: Definition): boolean {
  return role.kind !== 'port' && !startsUppercase(origin?.name ?? '');
}

/** A definition, with what it reaches in its own lazy module. */
function withNeighbours(start: Definition, links: Links, lazyModuleOf: LazyModuleOf): Set<Definition> {
  const module = lazyModuleOf(start);
  const reached = new Set([start]);
  if (module === undefined) return reached;
  for (const definition of reached)
    links.forEachNeed(definition, (needed) => lazyModuleOf(needed) === module && reached.add(needed));
  return reached;
}

/**
 * The shell's constants are computed as it loads, when no chunk is there. So a constant that needs lazy code becomes
 * lazy itself. If that spreads to a main, it is undone, and the lazy code is held in the shell instead.
 */
export function chooseSplit(
  program: Program,
  rootNames: GeneratedName[],
  lazyModuleOf: LazyModuleOf,
  fields: AppFields,
): LazySplit {
  const links = linksOf(program);
  const roots = rootNames.flatMap((name) => links.declarersOf(name));
  const deferred = new Set<Definition>();
  const held = new Map(roots.map((root) => [root, root]));
  const isLazy = (definition: Definition): boolean =>
    !held.has(definition) &&
    (deferred.has(definition) || (lazyModuleOf(definition) !== undefined && mayBeLazy(definition)));
  const hold = (needs: Set<Definition>, constant: Definition): void => {
    for (const needed of needs)
      for (const each of withNeighbours(needed, links, lazyModuleOf))
        if (!held.has(each)) held.set(each, constant);
  };

  // Each round defers or holds at least one definition.
  for (;;) {
    const shell = new Shell(links, roots, isLazy);
    const { guards, neededAtLoad } = findGuards(shell, fields);
    if (neededAtLoad.size === 0) return { shell, guards, deferred, held };
    for (const [constant, needs] of neededAtLoad) {
      if (held.has(constant)) hold(needs, constant);
      else deferred.add(constant);
    }
  }
}

/** The lazy modules that these definitions reach without passing through other lazy code, sorted. */
export function modulesBehind(starts: Definition[], links: Links, lazyModuleOf: LazyModuleOf): ModuleName[] {
  const isInLazyModule = (each: Definition): boolean => lazyModuleOf(each) !== undefined && mayBeLazy(each);
  const reached = new Set(starts);
  for (const definition of reached)
    if (!isInLazyModule(definition)) links.forEachNeed(definition, (needed) => reached.add(needed));
  return sortedUnique([...reached].filter(isInLazyModule).flatMap((each) => lazyModuleOf(each) ?? []));
}
