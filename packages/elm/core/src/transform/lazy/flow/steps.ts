// What evaluating the shell does, as a graph. It tells what code may need, and what it is sure to need.
import type { Definition } from '../../../program';

export interface Step {
  /**
   * - `all`: every part happens.
   * - `branches`: one part happens.
   * - `values`: one part happens, for the value that is there. In a loop over all those values, every part does.
   * - `loop`: the parts happen for each item of a list.
   */
  kind: 'all' | 'branches' | 'values' | 'loop';
  parts: Step[];
  /** The lazy definitions that the step itself asks for. */
  needs?: readonly Definition[];
  /** The constant that it computes. */
  constant?: Definition;
  /** Whether it is the same work whoever asks for it, and so is no part of a loop that does. */
  isShared?: boolean;
  /** For a loop: whether its list can only be one whole table. */
  visitsAll?: () => boolean;
}

export function addStep(parent: Step, kind: Step['kind']): Step {
  const step: Step = { kind, parts: [] };
  parent.parts.push(step);
  return step;
}

export function sharedStep(): Step {
  return { kind: 'all', parts: [], isShared: true };
}

/** These steps, and all that may happen in them. */
export function stepsUnder(starts: Step[]): Set<Step> {
  const reached = new Set(starts);
  // The loop also visits what it adds to the set.
  for (const { parts } of reached) for (const part of parts) reached.add(part);
  return reached;
}

/** The steps among and under these in which a check can come up. */
export function stepsThatMayWait(starts: Step[]): Set<Step> {
  const parents = new Map<Step, Step[]>();
  const waiting = new Set<Step>();
  for (const step of stepsUnder(starts)) {
    if (step.needs?.length) waiting.add(step);
    for (const part of step.parts) {
      const known = parents.get(part);
      if (known) known.push(step);
      else parents.set(part, [step]);
    }
  }
  for (const step of waiting) for (const parent of parents.get(step) ?? []) waiting.add(parent);
  return waiting;
}
