// Writes guards, stand-ins and forces into the compiler's code, as calls that outlast the optimizer.
import { getOrAdd } from '../../base';
import type { Definition } from '../../program';
import { Rewrite } from '../rewrite';
import type { Site } from './flow/values';
import type { LazySplit } from './split';
import type { Force } from './stand-ins/forces';
import { printPaths } from './stand-ins/paths';

export const GUARD = '_Lazy_guard';
const STAND_IN = '_Lazy_standIn';
export const FORCE = '_Lazy_force';

/** Text around an expression, which calls `name` of the loader. */
interface Mark extends Site {
  name: string;
  before: string;
  after: string;
}

function markOfForce(force: Force): Mark {
  const ending = force.paths.size > 0 ? `, ${printPaths(force.paths)})` : ')';
  return force.variable
    ? { ...force, name: FORCE, before: `(${FORCE}(${force.variable}${ending}, `, after: ')' }
    : { ...force, name: FORCE, before: `${FORCE}(`, after: ending };
}

/** Of the marks of one expression, the outermost comes first. */
function marksOf({ forces, delayed, guards }: LazySplit): Mark[] {
  return [
    ...forces.filter(({ variable }) => !variable).map(markOfForce),
    ...delayed.map((site) => ({
      ...site,
      name: STAND_IN,
      before: `${STAND_IN}(function () { return `,
      after: '; })',
    })),
    ...forces.filter(({ variable }) => variable).map(markOfForce),
    ...guards.map((site) => ({ ...site, name: GUARD, before: `${GUARD}(`, after: ')' })),
  ];
}

function write(definition: Definition, marks: Mark[]): Definition {
  const rewrite = new Rewrite(definition);
  const outerFirst = marks.toSorted((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
  for (const { node, after } of outerFirst.toReversed()) rewrite.replace(node.end, node.end, after);
  for (const { node, before, name } of outerFirst)
    rewrite.replace(node.start, node.start, before).mention(name);
  return rewrite.result();
}

/** What takes the place of each definition that changes. */
export function withMarks(split: LazySplit): Map<Definition, Definition> {
  const marks = new Map<Definition, Mark[]>();
  for (const mark of marksOf(split)) getOrAdd(marks, mark.definition, () => []).push(mark);
  const marked = new Map<Definition, Definition>();
  for (const [definition, own] of marks) marked.set(definition, write(definition, own));

  for (const [definition, written] of marked)
    if (definition.role.kind === 'alias') marked.set(definition, { ...written, role: { kind: 'other' } });
  // The optimizer would look through an alias, and the shell would then mention its target without a check.
  for (const entry of split.shell.entries) {
    if (entry.role.kind !== 'alias' || marked.has(entry)) continue;
    const code = `var ${entry.names.join()} = (0, ${entry.role.of});`;
    marked.set(entry, { ...entry, code, role: { kind: 'other' } });
  }
  return marked;
}
