export type { Place, Problem } from '@elm-parcel/workspace';
export { compile, type CompileOptions, type CompileResult } from './compile';
export { formatProblem } from '@elm-parcel/workspace';
