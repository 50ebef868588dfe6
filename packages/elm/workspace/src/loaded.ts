// What `Workspace.load` gives. All of it can be turned into JSON.
import type { Printed } from '@elm-parcel/core';
import type { FilePath, ModuleName, Place } from '@elm-parcel/core/base';
import type { Copy } from '@elm-parcel/core/source';

/** A module that the main one imports, or another of these. */
export interface InnerModule extends Printed {
  /**
   * - `chunk`: an ES module without side effects.
   * - `body`: an expression, which the bundler is to export as `body`. It imports nothing, and needs no compiling.
   * - `list`: the list of parts for hot reload. It imports the packs, and needs no compiling.
   */
  kind: 'chunk' | 'body' | 'list';
  specifier: string;
}

/** For hot reload. It imports nothing, and needs no compiling. */
export interface LoadedPack {
  /** The same for packs that do the same. */
  digest: string;
  /** For the runtime's pack, which must be one module for all imports of this group of mains. */
  group?: FilePath[];
  /** Absent if the target has it. */
  printed?: Printed;
}

/** A classic script. */
export interface LoadedLazyChunk extends Printed {
  /** For the start of its file's name, as in `Page.Article`. Two may have the same, or differ only by case. */
  name: string;
  /** The lazy modules that need it. */
  modules: ModuleName[];
  /** The lazy module whose own chunk it is. Shared code has none. */
  owner?: ModuleName;
  /** The lazy modules that it has code of. */
  holds: ModuleName[];
  /** Whether every visit fetches it before its first view. */
  isOnEveryVisit: boolean;
}

export interface LazyChunks {
  /** The main module imports this. Its default export must be a function from a chunk's index to its URL. */
  specifier: string;
  chunks: LoadedLazyChunk[];
}

export interface Loaded {
  /**
   * - `module`: the main module exports `Elm`, or a library's values.
   * - `script`: it adds to the global `Elm`.
   * - `chunks`: it only passes on what its chunks export.
   * - `parts`: it exports `Elm`, and accepts its own updates.
   */
  form: 'module' | 'script' | 'chunks' | 'parts';
  /** The ES module of the id itself. */
  main: Printed;
  modules: InnerModule[];
  packs: LoadedPack[];
  lazy?: LazyChunks;
  /** What generators want in the output folder. */
  files: Copy[];
  /** Without a bundler: the files that the Elm code names. Their strings stay as they are. */
  unlinked: { path: string; place: Place }[];
}

/** A result that has only its main module. */
export function onlyMain(form: Loaded['form'], main: Printed): Loaded {
  return { form, main, modules: [], packs: [], files: [], unlinked: [] };
}
