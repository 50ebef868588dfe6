import { join } from 'node:path';
import {
  getOrAdd,
  inDependencyOrder,
  memoByIdentity,
  type FilePath,
  type Inputs,
  type ModuleName,
  type TextFile,
} from '../base';
import { headerOf } from './elm-syntax/header';
import type { Project } from './project';

export interface ImportGraph {
  modules: Map<ModuleName, TextFile>;
  /** Every file that the compiler will look at, with both files of an ambiguous module. */
  files: TextFile[];
  /** The modules that were found only because the disk ignores case, each with the path that its name asks for. */
  misspelled?: { name: ModuleName; directory: FilePath; path: FilePath }[];
}

/**
 * Looks for each imported module in every source directory, as Elm does. So a file that would
 * make a module ambiguous, or hide a package's, is recorded in `inputs` before it exists.
 */
export function scanImports(inputs: Inputs, project: Project, entries: TextFile[]): ImportGraph {
  const modules = new Map(entries.map((file) => [headerOf(file).name, file]));
  const files = new Set(entries);
  const seen = new Set<ModuleName>();
  const misspelled: ImportGraph['misspelled'] = [];
  for (const file of files) {
    const header = headerOf(file);
    for (const name of [header.name, ...header.imports]) {
      if (seen.has(name)) continue;
      seen.add(name);
      for (const directory of project.sourceDirectories) {
        const path = `${join(directory, ...name.split('.'))}.elm`;
        const named = inputs.read(path);
        if (!named) continue;
        const onDisk = inputs.spell(directory, path);
        if (onDisk.mistake) misspelled.push({ name, directory, path });
        const found = onDisk.path === path ? named : (inputs.read(onDisk.path) ?? named);
        files.add(found);
        if (!modules.has(name)) modules.set(name, found);
      }
    }
  }
  return { modules, files: [...files], misspelled };
}

/** Each module comes after those that it imports. */
export function inImportOrder({ modules }: ImportGraph): ModuleName[] {
  return inDependencyOrder(modules, (file) => headerOf(file).imports).map(([name]) => name);
}

/** Just these modules, and all that they import. */
export function narrowGraph(graph: ImportGraph, roots: ModuleName[]): ImportGraph {
  const modules = new Map<ModuleName, TextFile>();
  const names = new Set(roots);
  // The loop also visits what it adds to the set.
  for (const name of names) {
    const file = graph.modules.get(name);
    if (!file) continue;
    modules.set(name, file);
    for (const imported of headerOf(file).imports) names.add(imported);
  }
  return { modules, files: [...modules.values()] };
}

export const importersByModule = memoByIdentity(({ modules }: ImportGraph): Map<ModuleName, ModuleName[]> => {
  const importers = new Map<ModuleName, ModuleName[]>();
  for (const [name, file] of modules)
    for (const imported of headerOf(file).imports) getOrAdd(importers, imported, () => []).push(name);
  return importers;
});

/** These modules, and all that import them, however indirectly. */
export function withAllImporters(graph: ImportGraph, modules: ModuleName[]): Set<ModuleName> {
  const found = new Set(modules);
  // The loop also visits what it adds to the set.
  for (const name of found)
    for (const importer of importersByModule(graph).get(name) ?? []) found.add(importer);
  return found;
}
