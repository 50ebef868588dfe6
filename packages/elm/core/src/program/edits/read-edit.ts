import { ok, type Host, type Result } from '../../base';
import { digestOfTypes } from '../../source';
import {
  compileEdit,
  findEditedModules,
  lastHotCompile,
  recordPackages,
  type Job,
  type CompilePlan,
} from '../../compile';
import { findTooDeep } from '../nesting-limit';
import { parseProgram } from '../parse';
import { findPortClashes } from '../ports';
import type { Program } from '../program';
import type { ReadProgram } from '../read-program';
import { canSplice, memoryOf, type LastProgram } from './last-programs';
import { inModuleLayers } from './module-layers';
import type { ParsedPieces } from '../statements';
import { Splice } from './splice';

/** With more, as after switching branches, a compile of everything is about as quick, and renews the cache. */
const MAX_EDITED_SINCE_CACHED = 30;

function parse(code: string, job: Job, known: ParsedPieces): Program | undefined {
  if (findTooDeep(code, job).length > 0) return undefined;
  const program = parseProgram(code, { compilerVersion: job.compiler.version }, known);
  return program.ok ? program.value : undefined;
}

/** A bundler may give an edit to another thread than the build before it, and so to another workspace. */
function recall(host: Host, job: Job): LastProgram | undefined {
  const made = lastHotCompile(job);
  const edited = made && findEditedModules(made.facts.snapshot, job);
  if (!edited || edited.length > MAX_EDITED_SINCE_CACHED) return undefined;
  const program = parse(made.code, job, memoryOf(host, job).pieces);
  const layered = program && inModuleLayers(program, job);
  return layered && { ...made.facts, program: layered };
}

async function applyEdits(host: Host, job: Job, last: LastProgram): Promise<Result<LastProgram> | undefined> {
  const modules = findEditedModules(last.snapshot, job);
  if (!modules) return undefined;
  if (modules.length === 0) {
    recordPackages(host.inputs, job);
    return ok(last);
  }
  const seemsToChangeTypes = modules.some((module) => {
    const [before, after] = [last.graph?.modules.get(module), job.graph.modules.get(module)];
    return !!before && !!after && digestOfTypes(before) !== digestOfTypes(after);
  });
  const compiled = await compileEdit(host, job, {
    before: last,
    modules,
    seemsToChangeTypes,
    lackAfter: (withNewCode) => new Splice(last.program, job, withNewCode),
  });
  if (!compiled?.ok) return compiled;

  const { facts, lack: splice, compilerOutput, debuggerTypes } = compiled.value;
  const printed =
    compilerOutput === undefined
      ? []
      : parse(compilerOutput, job, memoryOf(host, job).excerptPieces)?.definitions;
  const program = printed && splice.apply(printed, debuggerTypes);
  return program && ok({ ...facts, program, graph: job.graph });
}

/**
 * Compiles just what the edits concern, and splices it into the last Program. Gives nothing where that cannot be
 * sure to equal a compile of everything.
 */
export async function readEdit(host: Host, plan: CompilePlan): Promise<Result<ReadProgram> | undefined> {
  if (!canSplice(plan)) return undefined;
  const { job, options } = plan;
  const memory = memoryOf(host, job);
  memory.last ??= recall(host, job);
  const next = memory.last && (await applyEdits(host, job, memory.last));
  if (!next?.ok) return next;
  const { program, mainTypes } = next.value;
  if (findPortClashes(program, job.graph).length > 0) return undefined;
  memory.last = next.value;
  return ok({ compiled: { options, job, mainTypes }, program });
}
