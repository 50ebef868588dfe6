import { resolve } from 'node:path';
import { Disk, type Loaded, type Problem, type SourceMapJson } from '@elm-parcel/workspace';
import { withWorkspace } from './kept-workspace';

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

function warningOf({ path, place }: Loaded['unlinked'][number]): Problem {
  const message = `Only a bundler can emit ${path}, so the string that names it stays as it is.`;
  return { tag: 'file-reference', message, places: [place] };
}

/** Resolving and loading can find the same fault. */
function withoutRepeats(warnings: Problem[]): Problem[] {
  return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()];
}

/** A copy, since the caller may change its object. Not of `process.env`, which on Windows ignores the case of names. */
function environmentToKeep(env: CompileOptions['env']): CompileOptions['env'] {
  return !env || env === process.env ? undefined : { ...env };
}

/** Compiles Elm to the ES module that importing it through a bundler gives. Rejects only on wrong arguments. */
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
  const settings = { root: new Disk().realPath(resolve(cwd)), env: environmentToKeep(env) };
  return withWorkspace(settings, async (workspace) => {
    const resolved = await workspace.resolvePaths(files);
    if (!resolved.ok) return { ok: false, problems: resolved.problems, warnings: resolved.warnings };
    const unoptimized = debug ? 'debug' : 'plain';
    const loaded = await workspace.load(resolved.value.id, {
      mode: optimize ? 'production' : 'development',
      makeMode: optimize ? 'optimize' : unoptimized,
      sourceMaps: sourceMap,
      onProgress,
    });
    const unlinked = loaded.ok ? loaded.value.unlinked.map(warningOf) : [];
    const warnings = withoutRepeats([...resolved.warnings, ...loaded.warnings, ...unlinked]);
    return loaded.ok
      ? { ok: true, ...loaded.value.main, warnings }
      : { ok: false, problems: loaded.problems, warnings };
  });
}
