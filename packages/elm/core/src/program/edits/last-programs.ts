// What was last read for each job, so that a rebuild works only on what changed.
import { getOrAdd, type Host } from '../../base';
import type { ImportGraph } from '../../source';
import type { CompilePlan, HotFacts, Job } from '../../compile';
import type { Program } from '../program';
import type { ParsedPieces } from '../statements';

const REMEMBERED_JOBS = 32;

export interface LastProgram extends HotFacts {
  program: Program;
  /** Its sources, unless another workspace compiled them. */
  graph?: ImportGraph;
}

export interface JobMemory {
  /** Of the last whole compile. */
  pieces: ParsedPieces;
  excerptPieces: ParsedPieces;
  last?: LastProgram;
}

class JobMemories extends Map<string, JobMemory> {}

export function memoryOf(host: Host, { project, entries, mode }: Job): JobMemory {
  const memories = host.inputs.memory.of(JobMemories);
  const key = JSON.stringify([project.directory, entries, mode]);
  const memory = getOrAdd(memories, key, (): JobMemory => ({ pieces: new Map(), excerptPieces: new Map() }));
  for (const oldest of [...memories.keys()].slice(0, -REMEMBERED_JOBS)) memories.delete(oldest);
  return memory;
}

/** `--optimize` names fields anew in each compile, and a postprocessor wants to see the whole. */
export function canSplice({ job, options, mode, hotReloads, library }: CompilePlan): boolean {
  const isPlain = mode === 'development' && job.mode !== 'optimize' && !options.postprocess;
  return hotReloads && isPlain && !library && job.project.kind === 'application';
}
