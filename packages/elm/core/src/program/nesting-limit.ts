import type { Problem } from '../base';
import { placesOfValue } from '../source';
import type { Job } from '../compile';
import { estimateDepth } from './depth';
import { originOf, type Origin } from './generated-names';
import { ownFileOf } from './own-file';

/** Beyond this, builds get slow. The compiler's own output stops running at less than a third of it. */
const MAX_LEVELS = 10_000;

/** The compiler starts each definition on a line of its own, and indents all that is inside it. */
const DEFINITION_HEAD = /\n(?:var|function) (\$[^\s(]+)/g;

/** A problem that names a definition, and points to it if it is the app's own. */
export function nestingProblem(origin: Origin, job: Job, predicate: string): Problem {
  return {
    tag: 'nesting',
    message: `${origin.module}.${origin.name} ${predicate}.`,
    places: placesOfValue(ownFileOf(job, origin), origin.name),
    hints: ['Split it into several top-level definitions. A "case" or a list can be of any length.'],
  };
}

/** Works on the compiler's text, because parsing code this deep can take minutes. */
export function findTooDeep(compilerOutput: string, job: Job): Problem[] {
  const count = (levels: number): string => levels.toLocaleString('en');
  const heads = [...compilerOutput.matchAll(DEFINITION_HEAD)];
  const problems: Problem[] = [];
  for (const [index, head] of heads.entries()) {
    const code = compilerOutput.slice(head.index, heads[index + 1]?.index);
    if (code.length <= MAX_LEVELS) continue;
    const origin = originOf(head[1] ?? '');
    const levels = estimateDepth(code);
    if (!origin || levels <= MAX_LEVELS) continue;
    const predicate = `is nested ${count(levels)} levels deep, and the limit is ${count(MAX_LEVELS)}`;
    problems.push(nestingProblem(origin, job, predicate));
  }
  return problems;
}
