import { memoByIdentity, type Problem } from '../base';
import { placesOfValue } from '../source';
import type { Job } from '../compile';
import type { Definition } from './definition';
import { estimateDepth } from './depth';
import { ownFileOf } from './own-file';
import type { Program } from './program';

/** Beyond this, builds get slow. The compiler's own output stops running at less than a third of it. */
const MAX_LEVELS = 10_000;

const levelsOf = memoByIdentity(({ code }: Definition): number => estimateDepth(code));

/** A problem that names a definition, and points to it if it is the app's own. */
export function nestingProblem({ origin, names }: Definition, job: Job, predicate: string): Problem {
  return {
    tag: 'nesting',
    message: `${origin ? `${origin.module}.${origin.name}` : names.join(', ')} ${predicate}.`,
    places: origin && placesOfValue(ownFileOf(job, origin), origin.name),
    hints: ['Split it into several top-level definitions. A "case" or a list can be of any length.'],
  };
}

export function findTooDeep(program: Program, job: Job): Problem[] {
  const count = (levels: number): string => levels.toLocaleString('en');
  return program.definitions
    .filter((each) => each.origin && each.code.length > MAX_LEVELS && levelsOf(each) > MAX_LEVELS)
    .map((each) =>
      nestingProblem(
        each,
        job,
        `is nested ${count(levelsOf(each))} levels deep, and the limit is ${count(MAX_LEVELS)}`,
      ),
    );
}
