import { resolve } from 'node:path';
import type { FileReference, Problem, SourceMapJson } from '@elm-parcel/core';
import { Workspace } from './workspace';

export interface CompileOptions {
  /** Paths or globs of the mains, or the path of one module without a main. */
  files: string[];
  /** What `files` are relative to. By default, the current folder. */
  cwd?: string;
  /** Compiles for production: with `--optimize`, and with parcel-elm's own passes. */
  optimize?: boolean;
  /** Adds Elm's debugger. */
  debug?: boolean;
  sourceMap?: boolean;
  /** The environment for the compiler. By default, that of this process. */
  env?: Record<string, string | undefined>;
  /** Told what a slow build is waiting for. */
  onProgress?(message: string): void;
}

export type CompileResult =
  | { ok: true; code: string; map?: SourceMapJson; warnings: Problem[] }
  | { ok: false; problems: Problem[]; warnings: Problem[] };

/** Compiles Elm to the ES module that importing it through Parcel gives. Rejects only on wrong arguments. */
export async function compile({
  files,
  cwd = '.',
  optimize,
  debug,
  sourceMap,
  env,
  onProgress,
}: CompileOptions): Promise<CompileResult> {
  if (!Array.isArray(files) || files.length === 0)
    throw new TypeError('compile: "files" must list at least one Elm file.');
  if (optimize && debug) throw new TypeError('compile: "optimize" and "debug" cannot both be on.');
  const workspace = new Workspace(resolve(cwd), env, onProgress);
  const { warnings } = workspace;
  const selection = await workspace.select(files);
  if (!selection.ok) return { ...selection, warnings };
  const warnOfReference = ({ path, place }: FileReference): void => {
    const message = `Only Parcel can emit ${path}, so the string that names it stays as it is.`;
    workspace.warn({ tag: 'file-reference', message, places: [place()] });
  };
  const unoptimized = debug ? 'debug' : 'plain';
  const printer = await workspace.build({
    selection: selection.value,
    mode: optimize ? 'production' : 'development',
    makeMode: optimize ? 'optimize' : unoptimized,
    references: { kind: 'leave', notify: warnOfReference },
    followsTypesOption: true,
  });
  if (!printer.ok) return { ...printer, warnings };
  return { ok: true, ...printer.value.module({ sourceMap: !!sourceMap }), warnings };
}
