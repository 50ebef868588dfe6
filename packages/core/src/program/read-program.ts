import { fail, getOrAdd, type Result } from '../base';
import type { Mode } from '../source';
import type { Compiled, Job } from '../compile';
import { findTooDeep } from './nesting-limit';
import { parseProgram } from './parse';
import { findPortClashes } from './ports';
import type { Program } from './program';
import type { ParsedPieces } from './statements';

const REMEMBERED_JOBS = 32;

// What each job parsed last time, so that a rebuild parses only the definitions that changed.
const parsedBefore = new Map<string, ParsedPieces>();

function piecesFor({ entries, mode }: Job): ParsedPieces {
  const pieces = getOrAdd(parsedBefore, `${mode} ${entries}`, (): ParsedPieces => new Map());
  for (const oldest of [...parsedBefore.keys()].slice(0, -REMEMBERED_JOBS)) parsedBefore.delete(oldest);
  return pieces;
}

/** Cuts the compiler's output into definitions, and refuses what would fail later without a word of why. */
export function readProgram({ code, compilerOutput, job, options }: Compiled, mode: Mode): Result<Program> {
  const tooDeep = findTooDeep(compilerOutput, job);
  if (tooDeep.length > 0) return fail(...tooDeep);
  const producer = { compilerVersion: job.compiler.version, postprocessor: options.postprocess?.value };
  const program = parseProgram(code, producer, mode === 'development' ? piecesFor(job) : undefined);
  if (!program.ok) return program;
  const clashes = findPortClashes(program.value, job.graph);
  return clashes.length > 0 ? fail(...clashes) : program;
}
