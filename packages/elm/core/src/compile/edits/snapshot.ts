import { getOrAdd, type ModuleName, type TextFile } from '../../base';
import { headerOf } from '../../source';
import type { Interfaces } from '../interfaces/interfaces';
import type { Job } from '../job';
import { describeToolchain } from '../make/result-cache';

interface ModuleState {
  path: string;
  hash: string;
  /** The digest of its .elmi file. A main outside the source directories has none. */
  interface?: string;
}

/** What a compile was made from. */
export interface Snapshot {
  toolchain: string;
  modules: [ModuleName, ModuleState][];
}

export function takeSnapshot(interfaces: Interfaces): Snapshot {
  const { job } = interfaces;
  return {
    toolchain: describeToolchain(job),
    modules: [...job.graph.modules].map(([name, { path, hash }]) => [
      name,
      { path, hash, interface: interfaces.digestOf(name) },
    ]),
  };
}

function isAsBefore(file: TextFile, before: ModuleState | undefined): boolean {
  return before?.hash === file.hash && before.path === file.path;
}

/**
 * The modules that are new or changed since the snapshot. Nothing if the change may concern other modules
 * whatever the interfaces of these turn out to be.
 */
export function findEditedModules(snapshot: Snapshot, job: Job): ModuleName[] | undefined {
  const { modules, files } = job.graph;
  const isAmbiguous = files.length !== modules.size;
  if (isAmbiguous || snapshot.toolchain !== describeToolchain(job)) return undefined;

  const before = new Map(snapshot.modules);
  const edited: ModuleName[] = [];
  for (const [name, file] of modules) {
    if (!isAsBefore(file, before.get(name))) edited.push(name);
    // It imports a module that has been deleted, or a new one that clashes with a package's.
    else if (headerOf(file).imports.some((each) => before.has(each) !== modules.has(each))) return undefined;
  }
  return edited;
}

/** The snapshot of the whole job, after a compile of just some modules. Nothing if their importers need one too. */
export function updateSnapshot(snapshot: Snapshot, job: Job, partial: Snapshot): Snapshot | undefined {
  if (partial.toolchain !== snapshot.toolchain) return undefined;
  const states = new Map(snapshot.modules);
  for (const [name, state] of partial.modules) {
    const before = getOrAdd(states, name, () => state);
    if (state.interface === undefined || state.interface !== before.interface) return undefined;
    states.set(name, state);
  }
  return { ...snapshot, modules: [...states].filter(([name]) => job.graph.modules.has(name)) };
}
