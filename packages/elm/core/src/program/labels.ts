// Elm labels a tail-recursive function's loop with its name, and two branches may each have a local `go`. Deep code
// can be flattened only if a label stands for one loop.
import type { Definition } from './definition';
import { estimatedDepthOf } from './depth';

/** Shallower code never has to be flattened. */
const MAX_SHALLOW_DEPTH = 100;

/** The compiler gives each of these a line of its own, and no string holds a line break. */
const LABEL_OR_JUMP = /(\n\t+)(?:([^\s']+)(?=:\n\t*while )|(continue|break) ([^\s']+)(?=;\n))/g;

/** For the compiler's own output. Elm forbids shadowing, so a jump belongs to the last label of its name. */
export function withDistinctLabels(definition: Definition): Definition {
  if (
    !definition.origin ||
    !definition.code.includes('while (') ||
    estimatedDepthOf(definition) <= MAX_SHALLOW_DEPTH
  )
    return definition;
  const counts = new Map<string, number>();
  const latest = (name: string): string => {
    const count = counts.get(name) ?? 0;
    return count > 1 ? `${name}$${count}` : name;
  };
  const code = definition.code.replace(
    LABEL_OR_JUMP,
    (_, indent: string, label?: string, jump?: string, target = '') => {
      if (label === undefined) return `${indent}${jump} ${latest(target)}`;
      counts.set(label, (counts.get(label) ?? 0) + 1);
      return indent + latest(label);
    },
  );
  return code === definition.code ? definition : { ...definition, code };
}
