import { basename, dirname } from 'node:path';
import {
  all,
  fail,
  ok,
  type FilePath,
  type Host,
  type Inputs,
  type Lookup,
  type Result,
  type TextFile,
} from '../base';
import { hasMain } from './elm-syntax/declarations';
import type { Selection } from './groups/selection';
import { scanImports, type ImportGraph } from './import-graph';
import { findLazyFiles } from './lazy-modules';
import { warnOfCaseInOptions } from './option-paths';
import { findOptions, type Options } from './options';
import { warnOfModulesPaths, warnOfProjectsPaths } from './portability';
import { findProject, type Project } from './project';

/** A file that a generator wants in the output folder. */
export interface Copy {
  from: FilePath;
  /** Relative to the output folder. */
  to: string;
}

/** Writes the modules that the "generate" option describes. The generators' package has this function. */
export type GenerateModules = (host: Host, options: Options, project: Project) => Promise<Result<Copy[]>>;

/** Everything on disk that one build is made from. */
export interface Sources extends Setup {
  /** The files that are given to the compiler. */
  entries: FilePath[];
  graph: ImportGraph;
  copies: Copy[];
  /** The real paths of the modules that are to be loaded on demand. */
  lazyFiles: Set<FilePath>;
}

export interface Setup {
  options: Options;
  project: Project;
}

/** The options that count in one folder, and the project of the Elm files in another. */
export function findSetup(
  lookup: Lookup,
  optionsDirectory: FilePath,
  sourceDirectory: FilePath,
): Result<Setup> {
  const options = findOptions(lookup, optionsDirectory);
  if (!options.ok) return options;
  const project = findProject(lookup.inputs, sourceDirectory, options.value);
  return project.ok ? ok({ options: options.value, project: project.value }) : project;
}

function findSetupOf(lookup: Lookup, { group: [first], optionsDirectory }: Selection): Result<Setup> {
  return findSetup(lookup, optionsDirectory, first === undefined ? optionsDirectory : dirname(first));
}

function readEntry(inputs: Inputs, path: FilePath): Result<TextFile> {
  const file = inputs.read(path);
  if (file) return ok(file);
  return fail({ tag: 'member', message: `${basename(path)} cannot be read.`, places: [{ file: path }] });
}

export async function gatherSources(
  host: Host,
  selection: Selection,
  generateModules: GenerateModules,
): Promise<Result<Sources>> {
  const { inputs } = host;
  const setup = findSetupOf(host, selection);
  if (!setup.ok) return setup;
  const { options, project } = setup.value;
  warnOfCaseInOptions(host, options);
  warnOfProjectsPaths(host, project);
  const copies = await generateModules(host, options, project);
  if (!copies.ok) return copies;
  const entries = all(selection.group.map((path) => readEntry(inputs, path)));
  if (!entries.ok) return entries;
  const graph = scanImports(inputs, project, entries.value);
  warnOfModulesPaths(host, graph);
  const lazyFiles = findLazyFiles(host, options, graph);
  if (!lazyFiles.ok) return lazyFiles;
  return ok({
    options,
    project,
    entries: selection.group,
    graph,
    copies: copies.value,
    lazyFiles: lazyFiles.value,
  });
}

/** Records every Elm file that a build of the selection would read, and does nothing else. */
export function recordSources(lookup: Lookup, selection: Selection): void {
  const { inputs } = lookup;
  const setup = findSetupOf(lookup, selection);
  const entries = selection.group.flatMap((path) => inputs.read(path) ?? []);
  if (setup.ok) scanImports(inputs, setup.value.project, entries);
}

/** Whether an import of the file gives its values, since it has no main. */
export function isLibrary(inputs: Inputs, path: FilePath): boolean {
  const file = inputs.read(path);
  return file !== undefined && !hasMain(file);
}
