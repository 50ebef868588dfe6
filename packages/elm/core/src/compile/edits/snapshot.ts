import type { ModuleName, TextFile } from '../../base';
import { headerOf } from '../../source';
import { readCacheFile } from '../interfaces/interfaces';
import { cacheFormatOf, hasCacheFiles, moduleCacheFile, type Job } from '../job';
import { describeToolchain } from '../make/result-cache';
import { readElmo, type MainCode } from '../objects/read-objects';

/** Each digest is absent if its file could not be read. */
export interface ModuleState {
  path: string;
  hash: string;
  /** The digest of its .elmi file. While that stays the same, its importers need no compiling. */
  interface?: string;
  /** The digest of its .elmo file. While that stays the same, so do its definitions. */
  code?: string;
  main?: Pick<MainCode, 'flags' | 'digest'>;
}

/** What a compile was made from, and what came of each module. */
export interface Snapshot {
  toolchain: string;
  modules: [ModuleName, ModuleState][];
}

/** Use it right after a compile of the module, while holding the lock. */
export function readModuleState(job: Job, name: ModuleName, file: TextFile): ModuleState {
  const { path, hash } = file;
  const isMain = job.entries.includes(path);
  if (!hasCacheFiles(job, name)) return { path, hash };
  const code = readCacheFile(moduleCacheFile(job, name, 'elmo'));
  const format = cacheFormatOf(job);
  const main = isMain && code && format ? readElmo(code.bytes, format)?.main : undefined;
  return {
    path,
    hash,
    interface: readCacheFile(moduleCacheFile(job, name, 'elmi'))?.digest,
    code: code?.digest,
    main: main && { flags: main.flags, digest: main.digest },
  };
}

export function takeSnapshot(job: Job): Snapshot {
  return {
    toolchain: describeToolchain(job),
    modules: [...job.graph.modules].map(([name, file]) => [name, readModuleState(job, name, file)]),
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
  for (const [name, file] of modules) if (!isAsBefore(file, before.get(name))) edited.push(name);
  const hasSameModules = before.size === modules.size && edited.every((name) => before.has(name));
  if (hasSameModules) return edited;

  // The module that it names has been deleted, or is a new one that clashes with a package's.
  const leadsElsewhere = (imported: ModuleName): boolean => before.has(imported) !== modules.has(imported);
  for (const [name, file] of modules)
    if (isAsBefore(file, before.get(name)) && headerOf(file).imports.some(leadsElsewhere)) return undefined;
  return edited;
}
