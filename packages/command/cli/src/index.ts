export type { Place, Problem } from '@elm-parcel/core';
export { compile, type CompileOptions, type CompileResult } from './compile';
export { formatProblem } from './format-problem';
