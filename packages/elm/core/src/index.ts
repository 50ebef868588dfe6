// What the workspace calls, apart from the first two stages, which it also loads by themselves.
export { checkImportedNames, forTools, type CacheChange, type ImportedName, type ToolsHome } from './compile';
export type { BundlerTags, FileReference } from './transform';
export { printReexport, printReloadAfterParts, printSelection } from './emit';
export type { HotEntry, HotReloadTerms, Printed, Printer, PrintOptions, SourceMapJson } from './emit';
export { build, type BuildRequest } from './pipeline';
