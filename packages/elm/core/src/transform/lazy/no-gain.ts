// Finds the lazy modules that every visit fetches before its first view. Being lazy only costs them a round trip.
import { getOrAdd, type ModuleName } from '../../base';
import type { Definition } from '../../program';
import { clustersByOwner, type Cluster } from './clusters';
import { isGlue } from './glue';
import { mayBeLazy } from './modules-behind';
import type { Prepared } from './prepare';

/** The modules whose code is in some cluster that every visit needs, and in no other. */
function findCommonModules({ firstView, lazyModuleOf }: Prepared, clusters: Cluster[]): Set<ModuleName> {
  const byOwner = clustersByOwner(clusters);
  const always = firstView.alwaysNeeds((owner) => byOwner.get(owner) ?? []);
  const modulesIn = ({ definitions }: Cluster): ModuleName[] =>
    definitions.filter(mayBeLazy).flatMap((each) => lazyModuleOf(each) ?? []);
  const onDemand = new Set(clusters.filter((each) => !always.has(each)).flatMap(modulesIn));
  return new Set([...always].flatMap(modulesIn).filter((module) => !onDemand.has(module)));
}

/** For each module, the first definition of another module that uses it. */
function findUsers(modules: Set<ModuleName>, clusters: Cluster[]): Map<ModuleName, Definition> {
  const definitions = modules.size > 0 ? clusters.flatMap((each) => each.definitions) : [];
  const homes = new Map(
    definitions.flatMap(({ names, origin }) => names.map((name) => [name, origin?.module])),
  );
  const users = new Map<ModuleName, Definition>();
  for (const user of definitions.filter((each) => !isGlue(each))) {
    for (const module of user.references.flatMap((name) => homes.get(name) ?? []))
      if (modules.has(module) && user.origin && user.origin.module !== module)
        getOrAdd(users, module, () => user);
  }
  return users;
}

/** Each with a definition that needs it. */
export function findModulesWithoutGain(prepared: Prepared, clusters: Cluster[]): Map<ModuleName, Definition> {
  const { firstView, lazyModuleOf } = prepared;
  const modules = new Set(clusters.flatMap(({ definitions }) => definitions.map(lazyModuleOf)));
  const sure = [...firstView.alwaysNeeds((owner) => [owner])].filter((owner) => modules.has(owner));
  const askers = sure.length > 0 ? firstView.findAskers() : new Map<string, Definition>();
  const found = findUsers(findCommonModules(prepared, clusters), clusters);
  for (const module of sure) {
    const asker = askers.get(module);
    if (asker) found.set(module, asker);
  }
  return found;
}
