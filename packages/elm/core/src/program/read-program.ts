import { fail, ok, type Host, type Result } from '../base';
import type { Compiled, CompiledCode, CompilePlan } from '../compile';
import { canSplice, memoryOf } from './edits/last-programs';
import { inModuleLayers } from './edits/module-layers';
import { findKernelSyntaxErrors } from './kernel-syntax';
import { findTooDeep } from './nesting-limit';
import { parseProgram } from './parse';
import { findPortClashes } from './ports';
import type { Program } from './program';

export interface ReadProgram {
  compiled: Compiled;
  program: Program;
}

/** Cuts the compiler's output into definitions, and refuses what would fail later without a word of why. */
export function readProgram(
  host: Host,
  { compiled, code, compilerOutput, snapshot }: CompiledCode,
  plan: CompilePlan,
): Result<ReadProgram> {
  const { job, options, mainTypes } = compiled;
  const tooDeep = findTooDeep(compilerOutput, job);
  if (tooDeep.length > 0) return fail(...tooDeep);

  const memory = plan.mode === 'development' ? memoryOf(host, job) : undefined;
  const producer = { compilerVersion: job.compiler.version, postprocessor: options.postprocess?.value };
  const parsed = parseProgram(code, producer, memory?.pieces);
  if (!parsed.ok) {
    const inKernels = findKernelSyntaxErrors(job);
    return inKernels.length > 0 ? fail(...inKernels) : parsed;
  }
  const program = parsed.value;
  const clashes = findPortClashes(program, job.graph);
  if (clashes.length > 0) return fail(...clashes);

  const layered = canSplice(plan) ? inModuleLayers(program, job) : undefined;
  if (memory && layered && snapshot && mainTypes)
    memory.last = { program: layered, snapshot, mainTypes, graph: job.graph };
  return ok({ compiled, program: layered ?? program });
}
