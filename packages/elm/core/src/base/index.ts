// What every stage stands on: problems, recorded inputs, paths, encodings, and users' scripts.
export { readingsOf, withSlashes } from './backslashes';
export { warnOfCase } from './case-warning';
export { finished, type Exit } from './child-process';
export { copyOf } from './copy';
export { inDependencyOrder } from './dependency-order';
export { didYouMean } from './did-you-mean';
export { Disk, type FileSystem } from './disk';
export { encodingProblem } from './encoding';
export {
  findOutdated,
  isGenerated,
  MARK,
  removeGenerated,
  writeGenerated,
  type GeneratedFile,
} from './generated-file';
export { findFiles, isGlob, matchGlob, parseGlob } from './glob';
export { hash } from './hash';
export { mayBeHeld, remove, retryWhileHeld, retryWhileHeldAsync } from './held-files';
export type { Host, Lookup } from './host';
export { ABSENT, ANY_VERSION, Inputs } from './inputs';
export { isAsObserved, isCurrent, untilCurrent, type Observed, type Versions } from './is-current';
export { isRecord, parseJson, placeInJson, treeOf } from './json';
export { linkFolder } from './link-folder';
export { listed } from './listed';
export { meanwhile } from './meanwhile';
export { getOrAdd, haveSameItems, memoByIdentity, once } from './memo';
export { Memory } from './memory';
export { didYouMeanFile, missingFile } from './missing-file';
export {
  byCodeUnit,
  capitalize,
  sortedUnique,
  type FilePath,
  type GeneratedName,
  type ModuleName,
} from './names';
export { bareRelativePath, isInside, isInstalled, isOnSameDrive, relativePath } from './paths';
export {
  all,
  fail,
  messageOf,
  ok,
  placeAt,
  type Failure,
  type Place,
  type Position,
  type Problem,
  type Result,
} from './problem';
export { ReadFiles, type TextFile } from './read-files';
export * as schema from './schema';
export { placeOf, type Located } from './schema';
export { foldCase } from './spelling';
export { STARTED_MS } from './started';
export { runUserFunction } from './user-code/run-user-function';
export { untilUndisturbed } from './user-code/until-undisturbed';
export { writeAtomically } from './write';
