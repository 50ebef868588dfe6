// What the plugins and the command call, in the order of the stages.
export {
  didYouMean,
  Disk,
  fail,
  findOutdated,
  Inputs,
  isCurrent,
  MARK,
  Memory,
  ok,
  writeGenerated,
} from './base';
export { findTypedModules, select } from './source';
export { checkImportedNames } from './compile';
export { printForwarding, printSelection } from './emit';
export { build } from './pipeline';

export type { FilePath, GeneratedFile, Host, Place, Problem, Result } from './base';
export type { Selection } from './source';
export type { ImportedName } from './compile';
export type { FileReference, LazySettings } from './transform';
export type { HotEntry, HotReloadTerms, Pack, Printed, Printer, PrintOptions, SourceMapJson } from './emit';
export type { BuildRequest } from './pipeline';
