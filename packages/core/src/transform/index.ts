// From Program to Program: file references, library borders, flattening and the optimizer.
export type { FileReference } from './file-references/reference';
export { transform, type Transformed, type TransformSettings } from './transform';
