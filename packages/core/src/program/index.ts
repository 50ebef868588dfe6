// The compiler's output, cut into definitions.
export { declaredBy, synthetic, type Definition } from './definition';
export { depthAddedBy, depthsIn, estimatedDepthOf, isExpression } from './depth';
export {
  generatedName,
  initName,
  isCompilerName,
  MAY_BE_UNSAFE,
  originOf,
  packagePrefix,
  safeName,
  type Origin,
} from './generated-names';
export { Links, linksOf } from './links';
export { nestingProblem } from './nesting-limit';
export { ownFileOf } from './own-file';
export { parseProgram } from './parse';
export { portsAmong, type Port } from './ports';
export { programKinds, type ProgramKind } from './program-kind';
export type { Main, Program } from './program';
export { readProgram } from './read-program';
export { defineAll } from './statements';
export {
  childrenOf,
  elmCallOf,
  entriesOf,
  helperArity,
  initializerOf,
  isFunction,
  literal,
  nameOf,
  parseJavaScript,
  stringOf,
  walk,
  type ElmCall,
} from './syntax';
