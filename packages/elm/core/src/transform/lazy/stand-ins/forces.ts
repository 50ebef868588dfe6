// A stand-in can be passed around and called. Wherever else its value matters, the code must force it.
import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import { nameOf } from '../../../program';
import type { FlowState } from '../flow/state';
import type { Step } from '../flow/steps';
import {
  ownerOfVariable,
  standInsIn,
  type Cell,
  type Operand,
  type Site,
  type StandIn,
} from '../flow/values';
import { addPaths, pathsIn, type Paths } from './paths';

export interface Force extends Site {
  /** If the node is a function: the variable that it captures, which is forced as the function is made. */
  variable?: string;
  paths: Paths;
}

export interface Forces {
  forces: Force[];
  /** The expressions whose stand-ins get to a place where no code can force them. */
  unforceable: Set<AnyNode>;
}

/** The argument that the operand comes from, if it is only a parameter's name. */
function argumentBehind({ frame, node, variable = nameOf(node) ?? '' }: Operand): Operand | undefined {
  const owner = ownerOfVariable(frame, variable);
  if (!owner || owner.isReentered || owner.code.definition.assigns.includes(variable)) return undefined;
  const argument = owner.caller?.args[owner.code.parameters.indexOf(variable)];
  return argument?.node && argument;
}

/** A force in elm/core would be met by all its callers, and would keep our faster versions out. */
function outsideCore(start: Operand): Operand {
  let operand = start;
  while (operand.frame.code.definition.origin?.packagePrefix === '$elm$core') {
    const argument = argumentBehind(operand);
    if (!argument) break;
    operand = argument;
  }
  return operand;
}

/** A function that is made in a loop can see values that its variables get later. */
function canForce({ frame, node, variable }: Operand): boolean {
  return !!node && (!variable || frame.code.definition.assigns.length === 0);
}

/** Gives the step for forcing each cell. A deep force counts as reaching every field. */
class ForcingSteps {
  readonly #steps = new Map<Cell, Step>();
  readonly #unfinished: [Cell, Step][] = [];

  constructor(readonly isDeep: boolean) {}

  of(start: Cell): Step {
    const step = this.#begin(start);
    for (let next = this.#unfinished.pop(); next; next = this.#unfinished.pop()) this.#finish(...next);
    return step;
  }

  #begin(cell: Cell): Step {
    return getOrAdd(this.#steps, cell, () => {
      const step: Step = { kind: 'values', parts: [] };
      if (cell.tracked.isOn) this.#unfinished.push([cell, step]);
      return step;
    });
  }

  #finish({ things }: Cell, step: Step): void {
    for (const thing of things) {
      if (thing.kind === 'skipped' && thing.opened.isOn) continue;
      const parts = thing.kind === 'stand-in' ? [thing.step, this.#begin(thing.value)] : [];
      if (this.isDeep && thing.kind === 'structure')
        for (const field of thing.fields.values()) parts.push(this.#begin(field));
      step.parts.push({ kind: 'all', parts });
    }
  }
}

/** It also adds what the forces do to the analysis' steps. */
export function placeForces({ inspected, escapes, operands }: FlowState): Forces {
  const byNode = new Map<AnyNode | undefined, Map<string | undefined, Force>>();
  const stranded = [...escapes.lost.values()];
  // Where only the value itself is needed, the stand-ins inside it can still work.
  const outermost: StandIn[] = [];
  const place = (needed: Operand, paths: ReturnType<typeof pathsIn>): void => {
    if (!paths) return;
    const operand = outsideCore(needed);
    const { frame, node, variable } = operand;
    if (paths === 'too deep' || !node || !canForce(operand)) {
      if (paths === 'too deep' || paths.size > 0) stranded.push(needed.cell);
      else outermost.push(...[...needed.cell.things].filter((thing) => thing.kind === 'stand-in'));
      return;
    }
    const ofNode = getOrAdd(byNode, node, () => new Map<string | undefined, Force>());
    const create = (): Force => ({ definition: frame.code.definition, node, variable, paths: new Map() });
    addPaths(getOrAdd(ofNode, variable, create).paths, paths);
  };
  for (const operand of inspected) {
    const { tracked, things } = operand.cell;
    if (tracked.isOn && [...things].some(({ kind }) => kind === 'stand-in')) place(operand, new Map());
  }
  for (const operand of escapes.operands) place(operand, pathsIn([operand.cell]));

  // A force is in the code, so it also happens in the frames that did not ask for it.
  const [shallow, deep] = [new ForcingSteps(false), new ForcingSteps(true)];
  for (const { node, variable, cell, step } of operands) {
    const force = byNode.get(node)?.get(variable);
    if (force) step.parts.push((force.paths.size > 0 ? deep : shallow).of(cell));
  }
  return {
    forces: [...byNode.values()].flatMap((ofNode) => [...ofNode.values()]),
    unforceable: new Set([...standInsIn(stranded), ...outermost].map(({ site }) => site.node)),
  };
}
