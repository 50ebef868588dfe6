import { hasMain } from './source/elm-syntax/declarations';
import { writeGenerated, type GeneratedFile } from './base/generated-file';
import { isCurrent } from './base/is-current';
import { flatten } from './transform/flatten/flatten';
import { limitInlining } from './transform/flatten/inlining';
import type { Lookup } from './source/groups/members';
import type { Selection } from './source/groups/selection';
import { TYPE_DIGESTS, type TypeDigests } from './compile/interfaces/type-digests';
import { entryFileOf } from './compile/library/api';
import { compileLibrary } from './transform/library/add-border';
import type { Job, MakeMode } from './compile/job';
import { NO_FACTS } from './compile/make/make';
import type { GeneratedName, ModuleName } from './base/names';
import { optimize, type Engines } from './transform/optimize/optimize';
import type { Main, Program } from './program/program';
import { renameReservedNames } from './transform/reserved-names';
import { all, ok, type Result } from './base/problem';
import { libraryDeclarationFiles, mainDeclarationFiles } from './emit/typescript/declaration-files';
import { compileProgram, moduleNamesOf, type BuildContext } from './compile/compile';
import { chooseMakeMode, prepare, type Prepared } from './compile/plan-job';

export interface BuildRequest extends BuildContext {
  lookup: Lookup;
  selection: Selection;
  /** Whether the output will be minified, which makes `--optimize` the default. */
  minifies: boolean;
  /** Overrides the options and the defaults. */
  makeMode?: MakeMode;
  engines: Engines;
  /** Whether the types of the mains are needed, for hot reload. */
  digestsTypes: boolean;
}

interface Unoptimized {
  program: Program;
  /** The mains that the import asks for. None for a library. */
  mains: Main[];
  /** For a library, the definition behind each exported name. */
  libraryExports?: Map<string, GeneratedName>;
  typeDigests?: Record<ModuleName, TypeDigests>;
  roots: GeneratedName[];
  declarationFiles(): Promise<Result<GeneratedFile[]>>;
}

export interface Built extends Prepared, Unoptimized {
  /** Whether `--optimize` or our own passes were applied. */
  isOptimized: boolean;
}

/** A script may change its own inputs each time that it runs. */
const MAX_ATTEMPTS = 3;

async function buildLibrary(request: BuildRequest, job: Job): Promise<Result<Unoptimized>> {
  const library = await compileLibrary(request, job);
  if (!library.ok) return library;
  const { api, program, exports } = library.value;
  const declarationFiles = async (): Promise<Result<GeneratedFile[]>> =>
    ok(libraryDeclarationFiles(job, api));
  return ok({ program, mains: [], libraryExports: exports, roots: [...exports.values()], declarationFiles });
}

async function buildMains(request: BuildRequest, job: Job): Promise<Result<Unoptimized>> {
  const compiled = await compileProgram<Unoptimized['typeDigests'] | null>(
    request,
    job,
    request.digestsTypes ? TYPE_DIGESTS : NO_FACTS,
  );
  if (!compiled.ok) return compiled;
  const { program, facts } = compiled.value;
  const exposed = moduleNamesOf(job, request.selection.exposed);
  return ok({
    program,
    mains: program.mains.filter(({ module }) => exposed.includes(module)),
    typeDigests: facts ?? undefined,
    roots: program.mains.map(({ init }) => init),
    declarationFiles: () => mainDeclarationFiles(request.lookup, request.options, job, program),
  });
}

async function buildOnce(request: BuildRequest): Promise<Result<Built>> {
  const { host, options, mode, selection } = request;
  const makeMode = request.makeMode
    ? ok(request.makeMode)
    : chooseMakeMode(host, options, mode, request.minifies);
  if (!makeMode.ok) return makeMode;
  const prepared = await prepare(host, options, selection.group, makeMode.value);
  if (!prepared.ok) return prepared;
  const { job } = prepared.value;
  const entry = entryFileOf(job);
  const isLibrary = job.entries.length === 1 && entry !== undefined && !hasMain(entry);
  const built = await (isLibrary ? buildLibrary : buildMains)(request, job);
  if (!built.ok) return built;

  if (options.types) {
    const files = await built.value.declarationFiles();
    // They are outputs. Watching them would rebuild after every change to one.
    const written = files.ok
      ? all(files.value.map((file) => writeGenerated(host.inputs.fresh(), file, 'types')))
      : files;
    if (!written.ok) written.problems.forEach(host.warn);
  }
  const flat = flatten(renameReservedNames(built.value.program), job, options.postprocess?.value);
  if (!flat.ok) return flat;
  const mayBeMinified = request.minifies || mode === 'production';
  const shallow = mayBeMinified ? limitInlining(flat.value) : flat.value;
  const optimizes = options.optimizeJs !== false && (mode === 'production' || job.mode === 'optimize');
  const program = optimizes ? optimize(shallow, built.value.roots, request.engines) : shallow;
  return ok({
    ...prepared.value,
    ...built.value,
    program,
    isOptimized: optimizes || job.mode === 'optimize',
  });
}

/**
 * The whole way from a selection of Elm files to a Program that is ready to print. It starts over if an
 * input changed meanwhile, since a watcher may not report that, and a cache would take it as seen.
 */
export async function build(request: BuildRequest): Promise<Result<Built>> {
  for (let attempt = 1; ; attempt++) {
    const inputs = request.host.inputs.fresh();
    const { root, progress, warn } = request.host;
    const result = await buildOnce({ ...request, host: { inputs, root, progress, warn } });
    request.host.inputs.absorb(inputs);
    if (attempt === MAX_ATTEMPTS || isCurrent(inputs)) return result;
  }
}
