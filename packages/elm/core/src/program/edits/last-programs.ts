// What this thread last read for each job, so that a rebuild works only on what changed.
import { getOrAdd } from '../../base';
import type { ImportGraph } from '../../source';
import type { HotFacts, Job } from '../../compile';
import type { Program } from '../program';
import type { ParsedPieces } from '../statements';

const REMEMBERED_JOBS = 32;

export interface LastProgram extends HotFacts {
  program: Program;
  /** Its sources, unless another thread compiled them. */
  graph?: ImportGraph;
}

export interface JobMemory {
  /** Of the last whole compile. */
  pieces: ParsedPieces;
  probePieces: ParsedPieces;
  last?: LastProgram;
}

const memories = new Map<string, JobMemory>();

export function memoryOf({ project, entries, mode }: Job): JobMemory {
  const key = JSON.stringify([project.directory, entries, mode]);
  const memory = getOrAdd(memories, key, (): JobMemory => ({ pieces: new Map(), probePieces: new Map() }));
  for (const oldest of [...memories.keys()].slice(0, -REMEMBERED_JOBS)) memories.delete(oldest);
  return memory;
}
