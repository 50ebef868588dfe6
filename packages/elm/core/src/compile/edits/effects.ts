// What an edit did to the compiler's files. Elm compiles an importer again whenever an interface that it imports has
// changed. But if only some values differ there, nothing new comes of an importer that names none of them.
import { hash, type ModuleName } from '../../base';
import { importersByModule, mayUseValues } from '../../source';
import { findChangedValues } from '../interfaces/changed-values';
import { readCacheBytes } from '../interfaces/interfaces';
import { moduleCacheFile, type Job } from '../job';
import { readModuleState, type ModuleState, type Snapshot } from './snapshot';

export interface Effects {
  /** Of every module of the job, as it is now. */
  states: Map<ModuleName, ModuleState>;
  /** The modules whose definitions may be others than before. */
  withNewCode: Set<ModuleName>;
  /** Whether the types of a main's model or messages may be others than before. */
  mayChangeTypes: boolean;
  /** Whether the edit concerns a module that Elm has not checked. Nothing else here is complete then. */
  reachesUnchecked: boolean;
  /** Whether Elm has yet to compile an importer again, although nothing new will come of it. */
  leavesElmBehind: boolean;
}

/** How things were before Elm checked an edit. */
export interface Outset {
  snapshot: Snapshot;
  /** The edited modules, each with the .elmi file that it had. */
  edited: Map<ModuleName, Uint8Array | undefined>;
}

export function readOutset(job: Job, snapshot: Snapshot, modules: ModuleName[]): Outset {
  const edited = new Map(modules.map((name) => [name, readCacheBytes(moduleCacheFile(job, name, 'elmi'))]));
  return { snapshot, edited };
}

/** Nothing if more than values may have changed. */
function changedValuesOf(
  job: Job,
  outset: Outset,
  name: ModuleName,
  old: ModuleState,
): Set<string> | undefined {
  const before = outset.edited.get(name);
  // Another tool, or a check that failed in an importer, may have written the file since the snapshot.
  if (!before || hash(before) !== old.interface) return undefined;
  const after = readCacheBytes(moduleCacheFile(job, name, 'elmi'));
  return after && findChangedValues(before, after);
}

/**
 * Follows the edit from module to module, after Elm has checked the modules in `checked`. Nothing if a file cannot
 * be read, or if a main starts in another way.
 */
export function readEffects(
  job: Job,
  outset: Outset,
  checked: ReadonlyMap<ModuleName, unknown>,
): Effects | undefined {
  const states = new Map(outset.snapshot.modules.filter(([name]) => job.graph.modules.has(name)));
  const effects: Effects = {
    states,
    withNewCode: new Set(),
    mayChangeTypes: false,
    reachesUnchecked: false,
    leavesElmBehind: false,
  };
  const concerned = new Set(outset.edited.keys());
  // The loop also visits what it adds to the set.
  for (const name of concerned) {
    const file = job.graph.modules.get(name);
    if (!file || !checked.has(name)) return { ...effects, reachesUnchecked: true };
    const [old, now] = [states.get(name), readModuleState(job, name, file)];
    const isMain = job.entries.includes(file.path);
    if (!now.code || !now.interface) return undefined;
    if (isMain && (!now.main || now.main.flags !== old?.main?.flags)) return undefined;
    states.set(name, now);
    if (now.code !== old?.code) effects.withNewCode.add(name);
    // A main's type is in no interface unless it is exposed. Only an edited module can import a new one.
    if (!old || (now.interface === old.interface && now.main?.digest === old.main?.digest)) continue;

    const values = isMain ? undefined : changedValuesOf(job, outset, name, old);
    if (!values) effects.mayChangeTypes = true;
    for (const importer of importersByModule(job.graph).get(name) ?? []) {
      const source = job.graph.modules.get(importer)?.text ?? '';
      if (!values || mayUseValues(source, name, values)) concerned.add(importer);
      else if (!checked.has(importer)) effects.leavesElmBehind = true;
    }
  }
  return effects;
}
