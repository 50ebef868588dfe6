// The compiler: finding, locking, running and caching it, and reading its reports and interface files.
export { compile, type Compiled, type CompiledCode } from './compile';
export { searchCompilers } from './compiler';
export {
  COMPILER_PACKAGES,
  describeSystem,
  findCompilerPackage,
  hasOfficialBinary,
  installHints,
  SUPPORTED_VERSIONS,
  type CompilerPackage,
  type VersionTest,
} from './compiler-packages';
export { isEndlessShim } from './compiler-search';
export { lastHotCompile, type HotFacts } from './edits/hot-facts';
export { compileEdit } from './edits/compile-edit';
export type { Lack } from './edits/excerpt';
export { findEditedModules } from './edits/snapshot';
export type { FullName } from './binary/cursor';
export { keyOf, type TypeName } from './interfaces/types';
export { isKernelFile, localFilesOf, moduleNamesOf, packagesDirectory, type Job } from './job';
export { crossingsIn, type LibraryApi } from './library/api';
export { checkImportedNames, type ImportedName } from './library/check-imports';
export type { Crossing, CrossingUnion } from './library/crossing';
export { accessorsOf, LIBRARY_MAIN } from './library/library-main';
export { make, NO_FACTS } from './make/make';
export { recordPackages } from './make/package-inputs';
export { forTools } from './late-tools';
export type { CacheChange, ToolsHome } from './packages/tools';
export { planCompile, type CompileSettings, type CompilePlan } from './plan';
export { versionFits } from './version-range';
