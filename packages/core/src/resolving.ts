// What the resolver calls. It runs before all else in a build, and the first two stages load faster than all six.
export { Inputs, relativePath, sortedUnique, watchListOf } from './base';
export { explainUnresolved, isLibrary, recordSources, select } from './source';

export type { FilePath, Host, Lookup, Place, Problem, Result } from './base';
export type { Mention, Selection } from './source';
