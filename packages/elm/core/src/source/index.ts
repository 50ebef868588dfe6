// What to compile: options, groups, projects, Elm's syntax and the import graph.
export { DeclarationSource } from './elm-syntax/declaration-source';
export { declarationsOf, findValue, hasMain, placeOfToken, placesOfValue } from './elm-syntax/declarations';
export { headerOf, scanHeader } from './elm-syntax/header';
export { startsUppercase, tokenize, type Token } from './elm-syntax/lexer';
export { digestOfTypes } from './elm-syntax/outline';
export { mayUseValues } from './elm-syntax/uses';
export {
  findFramework,
  findFrameworkIn,
  findUnlistedFolders,
  hasGeneratedFiles,
  type Framework,
} from './frameworks/framework';
export { FRAMEWORK_NAMES, FRAMEWORKS, type FrameworkName } from './frameworks/layouts';
export { isServedUrl, listStaticFiles } from './frameworks/static-files';
export type { GeneratorSettings } from './generator-settings';
export { findDeclaredGroups } from './groups/declared-groups';
export { explainUnresolved, select } from './groups/select';
export type { Selection } from './groups/selection';
export {
  importersByModule,
  inImportOrder,
  narrowGraph,
  withAllImporters,
  type ImportGraph,
} from './import-graph';
export { anchor, findNamedFile, type Mention } from './mentions';
export { isBareSpecifier, warnOfCaseInOptions } from './option-paths';
export { findOptions, type Mode, type Options, type Prerender } from './options';
export {
  elmHomeOf,
  findProject,
  listedSourceDirectories,
  ORIGIN_FILE,
  readProject,
  toolsHomeOf,
  type Project,
} from './project';
export { MENTIONS_SCHEME, parseSchemeString, splitQuery, type SchemeString } from './scheme-string';
export {
  findSetup,
  gatherSources,
  isLibrary,
  recordSources,
  type Copy,
  type GenerateModules,
  type Sources,
} from './sources';
export { findTypedModules } from './typed-modules';
