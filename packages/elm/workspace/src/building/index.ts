// All that needs the compiler or the generators.
export { forTools } from '@elm-parcel/core';
export { updateFramework } from '@elm-parcel/generators';
export { checkNames } from './check-names';
export { load } from './load';
export { updateDeclarations, updateGeneratedModules, type Upkeep } from './upkeep';
