// The compiler's output, cut into definitions.
export { declaredBy, isFunctionDeclaration, synthetic, type Definition } from './definition';
export { depthAddedBy, depthsIn, estimatedDepthOf, isExpression } from './depth';
export { readEdit } from './edits/read-edit';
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
export { linksOfLayer } from './layers/layer-links';
export { layeredLinksOf, type LayeredLinks, type Reach } from './layers/layered-links';
export {
  kernelLayerOf,
  layersOf,
  passByLayer,
  searchByLayer,
  withLayerReplaced,
  withLayers,
  type Layer,
} from './layers/layers';
export { Links, linksOf } from './links';
export { nestingProblem } from './nesting-limit';
export { localFileOf, ownFileOf } from './own-file';
export { parseProgram } from './parse';
export { portsAmong, portsOf, type Port } from './ports';
export { programKinds, type ProgramKind } from './program-kind';
export { withDefinitions, type Main, type Program } from './program';
export { readProgram, type ReadProgram } from './read-program';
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
  parseValid,
  someNode,
  stringOf,
  walk,
  type ElmCall,
} from './syntax';
