// From Program to text: a module, chunks or parts, their source maps, and TypeScript declarations.
export { emit, type EmitSettings } from './emit';
export type { HotEntry, HotReloadTerms } from './parts/bundler-terms';
export { printReloadAfterParts } from './parts/handover';
export type { Printed, SourceMapJson } from './print';
export { Printer, type PrintOptions } from './printer';
export { printReexport, printSelection } from './reexports';
