// What an edit did to the compiler's files. Elm compiles an importer again only if an interface that it imports changed.
import { once, type ModuleName } from '../../base';
import { importersByModule } from '../../source';
import type { Job } from '../job';
import { readModuleState, type ModuleState, type Snapshot } from './snapshot';

export interface Effects {
  /** Of every module of the job, as it is now. */
  states: Map<ModuleName, ModuleState>;
  /** The modules whose definitions may be others than before. */
  withNewCode: Set<ModuleName>;
  /** Those that were there before, with another interface. */
  withNewInterface: Set<ModuleName>;
}

/**
 * Follows the edit from module to module, after Elm has checked the modules in `checked`. Where it spreads beyond
 * those, it is not followed. Nothing if a file cannot be read, or if a main starts in another way.
 */
export function readEffects(
  job: Job,
  before: Snapshot,
  edited: ModuleName[],
  checked: ReadonlyMap<ModuleName, unknown>,
): Effects | undefined {
  const states = new Map(before.modules.filter(([name]) => job.graph.modules.has(name)));
  const effects: Effects = { states, withNewCode: new Set(), withNewInterface: new Set() };
  const importers = once(() => importersByModule(job.graph));
  const compiled = new Set(edited);
  // The loop also visits what it adds to the set.
  for (const name of compiled) {
    const file = job.graph.modules.get(name);
    if (!file || !checked.has(name)) continue;
    const [old, now] = [states.get(name), readModuleState(job, name, file)];
    const isMain = job.entries.includes(file.path);
    if (!now.code || !now.interface) return undefined;
    if (isMain && (!now.main || now.main.flags !== old?.main?.flags)) return undefined;
    states.set(name, now);
    if (now.code !== old?.code) effects.withNewCode.add(name);
    // A main's type is in no interface unless it is exposed. Only an edited module can import a new one.
    if (old && (now.interface !== old.interface || now.main?.digest !== old.main?.digest)) {
      effects.withNewInterface.add(name);
      for (const importer of importers().get(name) ?? []) compiled.add(importer);
    }
  }
  return effects;
}
