// The whole way from a selection of Elm files to text. Each stage has the folder of its name.
import { meanwhile, ok, untilCurrent, type Host, type Result } from './base';
import { declarationsOf, gatherSources, type GenerateModules, type Selection } from './source';
import { compile, planCompile, type CompileSettings, type CompilePlan } from './compile';
import { readEdit, readProgram, type ReadProgram } from './program';
import { transform, type TransformSettings } from './transform';
import { emit, type EmitSettings, type Printer } from './emit';

export interface BuildRequest extends CompileSettings, TransformSettings, EmitSettings {
  selection: Selection;
  generateModules: GenerateModules;
}

async function readWhole(host: Host, plan: CompilePlan): Promise<Result<ReadProgram>> {
  // A source map needs the declarations of every file, and they can be found while the compiler runs.
  const code = await meanwhile(compile(host, plan), plan.job.graph.files, declarationsOf);
  return code.ok ? readProgram(host, code.value, plan) : code;
}

async function runStages(host: Host, request: BuildRequest): Promise<Result<Printer>> {
  const { selection, generateModules } = request;

  // source: the options, the project and every module that the compiler will read.
  const sources = await gatherSources(host, selection, generateModules);
  if (!sources.ok) return sources;

  // compile: the JavaScript that `elm make` writes for them.
  const plan = await planCompile(host, sources.value, request);
  if (!plan.ok) return plan;

  // program: that JavaScript, cut into definitions. After an edit, only a few of them may be needed.
  const read = (await readEdit(host, plan.value)) ?? (await readWhole(host, plan.value));
  if (!read.ok) return read;
  const { compiled, program: original } = read.value;

  // transform: the definitions with their files linked in, made safe for a bundler, optimized, and cut if lazy.
  const { copies, lazyFiles } = sources.value;
  const transformed = await transform(host, compiled, original, { ...request, lazyFiles });
  if (!transformed.ok) return transformed;

  // emit: a printer of the result, as a module, chunks or parts.
  const built = { ...transformed.value, selection, copies, compiled, original };
  return ok(await emit(host, built, request));
}

export function build(host: Host, request: BuildRequest): Promise<Result<Printer>> {
  return untilCurrent(host, (attempt) => runStages(attempt, request));
}
