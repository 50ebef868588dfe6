import { resolve } from 'node:path';
import {
  formatProblem,
  type FilePath,
  type Help,
  type Loaded,
  type LoadedLazyChunk,
  type Printed,
  type Problem,
} from '@elm-parcel/workspace';

/** What `ElmModules.load` gives. The sources in its map are absolute paths. */
export interface Module extends Printed {
  /** If there are any, the code is empty. Under hot reload it is the last that was good, if some was. */
  problems: Problem[];
  warnings: Problem[];
  /** The files for the bundler's watcher. */
  watchFiles: FilePath[];
  /** What generators want in the output folder. */
  copies: Loaded['files'];
  /** For a user's import: the specifier of the module whose exports it passes on. */
  leadsTo?: string;
}

/** A lazy chunk, which the bundler must write as a classic script. */
export interface LazyScript extends Printed, Pick<LoadedLazyChunk, 'name'> {
  /** Under this id, `load` gives the same code. */
  id: string;
}

/** What a bundler lends to one call. */
export interface LoadHelp extends Help {
  /** Has the script written, and gives an expression for its URL. */
  emitScript?(script: LazyScript): string;
}

export function plainModule(printed: Printed, root: FilePath): Module {
  const { code, map } = printed;
  const sources = map?.sources.map((source) => resolve(root, source)) ?? [];
  return { code, map: map && { ...map, sources }, problems: [], warnings: [], watchFiles: [], copies: [] };
}

export function describeProblems(problems: Problem[]): string {
  return problems.map((problem) => formatProblem(problem)).join('\n\n');
}

/** Problems as an error. It has no stack, since ours would say nothing of their cause. */
export class ElmError extends Error {
  /** The first place, where bundlers look for one. */
  readonly loc: { file: FilePath; line: number; column: number } | undefined;

  constructor(problems: Problem[]) {
    super(describeProblems(problems));
    this.stack = '';
    const place = problems[0]?.places?.[0];
    this.loc = place?.range && { file: place.file, ...place.range.start };
  }
}
