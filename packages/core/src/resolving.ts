// What a resolver needs. It runs before all else in a build, and this part of the package loads faster than the whole.
export { hasMain } from './elm-source/declarations';
export { encodingProblem } from './files/encoding';
export { Inputs } from './files/inputs';
export { watchListOf } from './files/watch-list';
export { encodeAssetQuery } from './group/asset-query';
export { findAllMembers, missingFile, type Lookup, type Mention } from './group/members';
export { selectBundle, selectMains, type Selection } from './group/selection';
export type { FilePath } from './names';
export { findOptions, findOptionsFor, type Options } from './options/options';
export type { Place, Problem, Result } from './problem';
export { scanImports } from './project/import-graph';
export { findProject } from './project/project';
