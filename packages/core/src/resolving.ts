// What a resolver needs. It runs before all else in a build, and this part of the package loads faster than the whole.
export { hasMain } from './source/elm-syntax/declarations';
export { encodingProblem } from './base/encoding';
export { Inputs } from './base/inputs';
export { watchListOf } from './base/watching/watch-list';
export { encodeAssetQuery } from './source/groups/asset-query';
export { findAllMembers, missingMember, type Lookup, type Mention } from './source/groups/members';
export { selectBundle, selectMains, type Selection } from './source/groups/selection';
export type { Host } from './base/host';
export type { FilePath } from './base/names';
export { findOptions, findOptionsFor, type Options } from './source/options';
export type { Place, Problem, Result } from './base/problem';
export { scanImports } from './source/import-graph';
export { findProject } from './source/project';
