import { fail, ok, type Host, type Result } from '../base';
import type { Mode } from '../source';
import type { Compiled, CompiledCode } from '../compile';
import { memoryOf } from './edits/last-programs';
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
  mode: Mode,
): Result<ReadProgram> {
  const { job, options, mainTypes } = compiled;
  const tooDeep = findTooDeep(compilerOutput, job);
  if (tooDeep.length > 0) return fail(...tooDeep);

  const memory = mode === 'development' ? memoryOf(host, job) : undefined;
  const producer = { compilerVersion: job.compiler.version, postprocessor: options.postprocess?.value };
  const parsed = parseProgram(code, producer, memory?.pieces);
  if (!parsed.ok) return parsed;
  const program = parsed.value;
  const clashes = findPortClashes(program, job.graph);
  if (clashes.length > 0) return fail(...clashes);

  if (memory && snapshot && mainTypes && !options.postprocess)
    memory.last = { program, snapshot, mainTypes, graph: job.graph };
  return ok({ compiled, program });
}
