import type { Step } from './steps';

const NOTHING: ReadonlySet<never> = new Set();

function union<Fact>(sets: ReadonlySet<Fact>[]): ReadonlySet<Fact> {
  const filled = sets.filter(({ size }) => size > 0);
  return filled.length > 1 ? new Set(filled.flatMap((set) => [...set])) : (filled[0] ?? NOTHING);
}

function intersection<Fact>([first = NOTHING, ...others]: ReadonlySet<Fact>[]): ReadonlySet<Fact> {
  if (others.length === 0) return first;
  return new Set([...first].filter((fact) => others.every((set) => set.has(fact))));
}

interface Visit {
  step: Step;
  /** Whether it happens once for each item of a table. */
  isInLoop: boolean;
}

function partsOf({ step, isInLoop }: Visit): Visit[] {
  if (step.kind === 'loop' && !step.visitsAll?.()) return [];
  return step.parts.map((part) => ({
    step: part,
    isInLoop: (isInLoop || step.kind === 'loop') && !part.isShared,
  }));
}

/** Finds the facts that a step is sure to come upon, whichever branches it takes. It errs toward too few. */
export class Certainty<Fact> {
  readonly #outsideLoops = new Map<Step, ReadonlySet<Fact>>();
  readonly #inLoops = new Map<Step, ReadonlySet<Fact>>();

  /** `factsOf` gives those of the step itself, without its parts. */
  constructor(readonly factsOf: (step: Step) => Fact[]) {}

  of(step: Step): ReadonlySet<Fact> {
    const first = { step, isInLoop: false };
    // A stack of its own, since a chain of constants can be thousands deep.
    const pending: { visit: Visit; parts?: Visit[] }[] = [{ visit: first }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { visit, parts } = next;
      const known = this.#knownFor(visit);
      if (parts) {
        known.set(visit.step, this.#combine(visit, parts));
      } else if (!known.has(visit.step)) {
        // A recursion that comes back here finds nothing.
        known.set(visit.step, NOTHING);
        const own = partsOf(visit);
        pending.push({ visit, parts: own });
        for (const part of own) pending.push({ visit: part });
      }
    }
    return this.#outsideLoops.get(step) ?? NOTHING;
  }

  #knownFor({ isInLoop }: Visit): Map<Step, ReadonlySet<Fact>> {
    return isInLoop ? this.#inLoops : this.#outsideLoops;
  }

  #combine({ step, isInLoop }: Visit, parts: Visit[]): ReadonlySet<Fact> {
    const sets = parts.map((part) => this.#knownFor(part).get(part.step) ?? NOTHING);
    if (step.kind === 'branches' || (step.kind === 'values' && !isInLoop)) return intersection(sets);
    const own = this.factsOf(step);
    return union(own.length > 0 ? [new Set(own), ...sets] : sets);
  }
}
