import { join } from 'node:path';
import { Disk, isInside, type FilePath, type ModuleName, type TextFile } from '../base';
import { headerOf, type ImportGraph, type Project } from '../source';
import { FORMATS, type Format } from './binary/cursor';
import type { Compiler } from './compiler';
import type { LocalPackage } from './packages/option/local-package';

/** `check` writes no JavaScript, and so needs no main. */
export type MakeMode = 'debug' | 'plain' | 'optimize' | 'check';

/** What the "packages" option makes of a job. Its `elmHome` is then one of ours. */
export interface Patch {
  packages: LocalPackage[];
  /** Changes with any of their files. */
  digest: string;
  /** The user's project, also in a job that compiles one of ours on its behalf. */
  project: Project;
  /** Holds the twin of that project. */
  directory: FilePath;
  /** The ELM_HOME that the other packages are copied from. Nothing is written there. */
  usersHome: FilePath;
  /** For what must lie outside the project. */
  usersCache: FilePath;
}

/** One `elm make`. */
export interface Job {
  project: Project;
  compiler: Compiler;
  isLamdera: boolean;
  elmHome: FilePath;
  patch?: Patch;
  entries: FilePath[];
  /** Whether it checks an edit, or prints its excerpt. */
  isForEdit?: boolean;
  /** A file of ours that is written once the project is locked. It is not in the graph. */
  ownFile?: { path: FilePath; contents: string | Uint8Array };
  graph: ImportGraph;
  mode: MakeMode;
}

export function entryFileOf({ graph, entries }: Job): TextFile | undefined {
  return graph.files.find((file) => file.path === entries[0]);
}

/** Those of the packages that it takes from folders. */
export function localFilesOf({ patch }: Job): TextFile[] {
  return patch?.packages.flatMap(({ files }) => files) ?? [];
}

export function isKernelFile({ path }: TextFile): boolean {
  return /[\\/]Elm[\\/]Kernel[\\/][^.]+\.js$/.test(path);
}

export function moduleNamesOf({ graph }: Job, paths: FilePath[]): ModuleName[] {
  return graph.files.filter((file) => paths.includes(file.path)).map((file) => headerOf(file).name);
}

/** A fork such as Lamdera has version numbers of its own, but names its folders after the Elm that it follows. */
function folderVersion({ project, compiler }: Job): string {
  return /^\d+\.\d+\.\d+$/.test(project.elmVersion) ? project.elmVersion : compiler.version;
}

/** The format of the compiler's caches, if we know it. */
export function cacheFormatOf(job: Job): Format | undefined {
  return FORMATS.find((format) => format === folderVersion(job));
}

/** The folder of the elm.json that stands in for the user's, if the job is patched. */
export function twinOf({ project, patch }: Job): FilePath | undefined {
  return patch?.project.directory === project.directory ? patch.directory : undefined;
}

/** Where the compiler runs. */
export function workDirectory(job: Job): FilePath {
  return twinOf(job) ?? job.project.directory;
}

/** Changes whenever the compiler must not trust the packages that it has cached. */
export function describePackages({ elmHome, patch }: Job): string {
  return patch ? `${elmHome} ${patch.digest}` : elmHome;
}

/** Where the compiler keeps its caches for the project. */
export function compilerStuff(job: Job): FilePath {
  return join(workDirectory(job), 'elm-stuff', folderVersion(job));
}

/** The file in there that holds a module's interface, or its compiled code. */
export function moduleCacheFile(job: Job, module: ModuleName, extension: 'elmi' | 'elmo'): FilePath {
  return join(compilerStuff(job), `${module.replaceAll('.', '-')}.${extension}`);
}

/** Elm caches nothing of an entry outside the source directories. Files of its name are left over from another module. */
export function hasCacheFiles({ project, graph, entries }: Job, module: ModuleName): boolean {
  const file = graph.modules.get(module);
  if (!file || !entries.includes(file.path)) return true;
  const disk = new Disk();
  return project.sourceDirectories.some((directory) => isInside(disk.realPath(directory), file.realPath));
}

/** The files in there that hold the packages' types and code. */
export const PACKAGE_CACHES = ['i.dat', 'o.dat'];

/** Without this one, Elm writes the package caches again and compiles every module. */
export function detailsFile(job: Job): FilePath {
  return join(compilerStuff(job), 'd.dat');
}

/** Where we keep ours. */
export function ownStuff(project: Project): FilePath {
  return join(project.directory, 'elm-stuff', 'parcel-elm');
}

/** Each value of the "packages" option has a folder in there, since two can be in use at once. */
export function patchesDirectory(project: Project): FilePath {
  return join(ownStuff(project), 'patched');
}

export function packagesDirectory(job: Job): FilePath {
  return join(job.elmHome, folderVersion(job), 'packages');
}

/** Where the compiler keeps what it has built from the package in that folder. */
export function artifactsFile({ isLamdera }: Job, packageFolder: FilePath): FilePath {
  return join(packageFolder, isLamdera ? 'artifacts.x.dat' : 'artifacts.dat');
}
