import { join } from 'node:path';
import { inDependencyOrder, type FilePath, type Inputs, type ModuleName, type TextFile } from '../base';
import { headerOf } from './elm-syntax/header';
import type { Project } from './project';

export interface ImportGraph {
  modules: Map<ModuleName, TextFile>;
  /** Every file that the compiler will look at, with both files of an ambiguous module. */
  files: TextFile[];
}

export function pathOfModule(directory: FilePath, name: ModuleName): FilePath {
  return `${join(directory, ...name.split('.'))}.elm`;
}

function readModule(inputs: Inputs, directory: FilePath, name: ModuleName): TextFile | undefined {
  const file = inputs.read(pathOfModule(directory, name));
  if (!file) return undefined;
  const { path } = inputs.spell(directory, file.path);
  return path === file.path ? file : inputs.read(path);
}

/**
 * Looks for each imported module in every source directory, as Elm does. So a file that would
 * make a module ambiguous, or hide a package's, is recorded in `inputs` before it exists.
 */
export function scanImports(inputs: Inputs, project: Project, entries: TextFile[]): ImportGraph {
  const modules = new Map(entries.map((file) => [headerOf(file).name, file]));
  const files = new Set(entries);
  const seen = new Set<ModuleName>();
  for (const file of files) {
    const header = headerOf(file);
    for (const name of [header.name, ...header.imports]) {
      if (seen.has(name)) continue;
      seen.add(name);
      for (const directory of project.sourceDirectories) {
        const found = readModule(inputs, directory, name);
        if (!found) continue;
        files.add(found);
        if (!modules.has(name)) modules.set(name, found);
      }
    }
  }
  return { modules, files: [...files] };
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
