// All that a bundler's adapter or the command may use of the Elm side.
export { openWorkspace, type Workspace, type WorkspaceSettings } from './workspace';

// What goes in.
export type { BundlerTags, HotEntry, HotReloadTerms } from '@elm-parcel/core';
export type { Site } from '@elm-parcel/prerender';
export type { Bundler, ModuleId } from './bundler';
export type { Help } from './call';
export type { ImportDetails } from './resolve';
export type { Target } from './target';

// What comes out.
export type { ImportedName, Printed, SourceMapJson, ToolsHome } from '@elm-parcel/core';
export type { FilePath, Observed, Place, Problem, Result, Versions } from '@elm-parcel/core/base';
export type { Upkeep } from './building';
export type { Findings } from './call';
export type { InnerModule, LazyChunks, Loaded, LoadedLazyChunk, LoadedPack } from './loaded';
export type { ElmImport } from './resolve';
export type { Advice, Explanation, Minify, Share, SizedFile, SizeReport, Step } from '@elm-parcel/core/size';
export type { Watch } from './watch';

// Helpers, which keep no state.
export {
  ABSENT,
  ANY_VERSION,
  bareRelativePath,
  didYouMean,
  Disk,
  getOrAdd,
  hash,
  isInside,
  listed,
  placeAt,
  relativePath,
  remove,
  retryWhileHeldAsync,
  STARTED_MS,
} from '@elm-parcel/core/base';
export { formatProblem, textOfLine } from './format-problem';
export { ID_KEYS, readId } from './ids';
export { MAY_CONCERN_ELM, mayConcernElm, parseSpecifier } from './specifier';
export { joinWatches } from './watch';
export { writeOutput, writePage } from './write-output';
