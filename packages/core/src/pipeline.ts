// The whole way from a selection of Elm files to text. Each stage has the folder of its name.
import { ok, untilCurrent, type Host, type Result } from './base';
import { gatherSources, type GenerateModules, type Selection } from './source';
import { compile, type CompileSettings } from './compile';
import { readProgram } from './program';
import { transform, type TransformSettings } from './transform';
import { emit, type EmitSettings, type Printer } from './emit';

export interface BuildRequest extends CompileSettings, TransformSettings, EmitSettings {
  selection: Selection;
  generateModules: GenerateModules;
}

async function runStages(host: Host, request: BuildRequest): Promise<Result<Printer>> {
  const { selection, generateModules, mode } = request;

  // source: the options, the project and every module that the compiler will read.
  const sources = await gatherSources(host, selection, generateModules);
  if (!sources.ok) return sources;

  // compile: the JavaScript that `elm make` writes for them.
  const compiled = await compile(host, sources.value, request);
  if (!compiled.ok) return compiled;

  // program: that JavaScript, cut into definitions.
  const original = readProgram(compiled.value, mode);
  if (!original.ok) return original;

  // transform: the definitions with their files linked in, made safe for a bundler, and optimized.
  const transformed = await transform(host, compiled.value, original.value, request);
  if (!transformed.ok) return transformed;

  // emit: a printer of the result, as a module, chunks or parts.
  const { copies } = sources.value;
  const built = {
    ...transformed.value,
    selection,
    copies,
    compiled: compiled.value,
    original: original.value,
  };
  return ok(await emit(host, built, request));
}

export function build(host: Host, request: BuildRequest): Promise<Result<Printer>> {
  return untilCurrent(host, (attempt) => runStages(attempt, request));
}
