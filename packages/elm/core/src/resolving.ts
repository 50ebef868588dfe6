// What the resolver and the reporter call. They run before all else in a build, and the first two stages load
// faster than all six.
export { Inputs, Memory, relativePath, retryWhileHeldAsync, sortedUnique } from './base';
export { explainUnresolved, isLibrary, recordSources, select } from './source';

export type { FilePath, Host, Lookup, Place, Problem, Result } from './base';
export type { Mention, Selection } from './source';
