export { build, type BuildRequest, type Built } from './pipeline';
export { prepare } from './compile/plan-job';
export { hasMain } from './source/elm-syntax/declarations';
export { headerOf } from './source/elm-syntax/header';
export type { FileReference } from './transform/file-references/reference';
export { isGenerated, isOutdated, MARK, writeGenerated, type GeneratedFile } from './base/generated-file';
export { findFiles } from './base/glob';
export { Inputs, type TextFile } from './base/inputs';
export { isRecord } from './base/json';
export { isInside, relativePath } from './base/paths';
export { missingFile } from './base/missing-file';
export { isCurrent } from './base/is-current';
export { watchListOf } from './base/watching/watch-list';
export { applyPlan, planModules } from './generate/generate';
export type { Copy } from './generate/generator';
export {
  decodeAssetQuery,
  encodeAssetQuery,
  relativeSpecifier,
  type AssetQuery,
} from './source/groups/asset-query';
export { anchor, findAllMembers, type Lookup, type Mention } from './source/groups/members';
export { selectMains, type Selection } from './source/groups/selection';
export { hash } from './base/hash';
export type { Host } from './base/host';
export { cutIntoParts, type Part } from './emit/parts/parts';
export { signatureOf } from './emit/parts/signature';
export { readLibraryApi } from './compile/library/api';
export { checkImport } from './compile/library/check-imports';
export { getOrAdd, memoByIdentity } from './base/memo';
export * from './base/names';
export { didYouMean } from './base/did-you-mean';
export { findOptions, findOptionsFor, type Mode, type Options } from './source/options';
export { printChunks, printSelection } from './emit/chunks/chunks';
export { printElmExports, printElmObject } from './emit/elm-object';
export type { Style } from './emit/enclose';
export { type Printed, type SourceMapJson } from './emit/print';
export { SourceLocator } from './emit/source-locator';
export { printModule, printScript } from './emit/module';
export * from './base/problem';
export type { Definition } from './program/definition';
export { initName, packagePrefix } from './program/generated-names';
export { linksOf } from './program/links';
export { literal } from './program/syntax';
export { findProject, type Project } from './source/project';
