import { memoByIdentity, type Problem } from '../base';
import { findValue, placeOfToken } from '../source';
import type { Job } from '../compile';
import type { Definition } from './definition';
import { estimateDepth } from './depth';
import { packagePrefix } from './generated-names';
import type { Program } from './program';

/** Beyond this, builds get slow. The compiler's own output stops running at less than a third of it. */
const MAX_LEVELS = 10_000;

const levelsOf = memoByIdentity(({ code }: Definition): number => estimateDepth(code));

/** A problem that names a definition, and points to it if it is the app's own. */
export function nestingProblem(
  { origin, names }: Definition,
  { graph, project }: Job,
  predicate: string,
): Problem {
  const isOwn = origin?.packagePrefix === packagePrefix(project.packageName);
  const file = isOwn ? graph.modules.get(origin.module) : undefined;
  const declaration = file && origin && findValue(file, origin.name);
  return {
    tag: 'nesting',
    message: `${origin ? `${origin.module}.${origin.name}` : names.join(', ')} ${predicate}.`,
    places: file && declaration && [placeOfToken(file, declaration.name)],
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
