import type { Copy, Selection } from '../source';
import { moduleNamesOf, type Compiled } from '../compile';
import type { Main, Program } from '../program';
import type { Transformed } from '../transform';

/** What the earlier stages made of one selection. */
export interface Built extends Transformed {
  selection: Selection;
  copies: Copy[];
  compiled: Compiled;
  /** The Program as the compiler wrote it, from which types are read. */
  original: Program;
}

/** The mains that the import asks for. None for a library. */
export function exposedMains({ selection, compiled, program }: Built): Main[] {
  const exposed = moduleNamesOf(compiled.job, selection.exposed);
  return program.mains.filter(({ module }) => exposed.includes(module));
}
