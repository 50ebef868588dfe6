import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import { expressionOf, mentionsIn, type Code } from './code';
import type { FlowState } from './state';
import { Signal, UNKNOWN, type Cell, type Closure, type Frame, type Operand, type Place } from './values';

/**
 * Each call and function in the code that may wait can have this many frames opened on its account. Beyond that, a
 * call is not followed. What it was given then counts as escaped, which is safe.
 */
export const FRAMES_IN_A_BUDGET = 150;
const MAX_DEPTH_OF_CALLS = 150;

/** Gives each call a frame of its own where that matters, so that callers do not mix. */
export class Frames {
  readonly #shared = new Map<Code, { frame: Frame; needsArguments: Signal }>();
  readonly #escaped = new Map<Code, Map<Frame | undefined, Frame>>();
  readonly #budgets = new Map<AnyNode, { frames: number }>();
  readonly #isRecursive = new Map<Definition, boolean>();

  constructor(readonly state: FlowState) {}

  /** Serves all calls of a top-level function that give it nothing tracked, until it must know what they give. */
  shared(code: Code): { frame: Frame; needsArguments: Signal } {
    return getOrAdd(this.#shared, code, () => {
      const frame = this.state.addFrame(code, { scope: undefined });
      const needsArguments = new Signal();
      const skipped = this.state.network.cellOf({ kind: 'skipped', opened: needsArguments });
      this.#fill(frame, () => skipped);
      return { frame, needsArguments };
    });
  }

  /** Serves all calls by code that is not followed. */
  escaped({ code, scope, given }: Pick<Closure, 'code' | 'scope' | 'given'>): void {
    const { network } = this.state;
    const ofCode = getOrAdd(this.#escaped, code, () => new Map<Frame | undefined, Frame>());
    const frame = getOrAdd(ofCode, scope, () => this.state.addFrame(code, { scope }));
    this.#fill(frame, (index) => given[index]?.cell ?? network.cellOf(UNKNOWN));
    network.turnOn(frame.resultEscapes);
  }

  /** Nothing if the call is not followed. */
  own(closure: Closure, args: Operand[], call: Place & { node?: AnyNode }): Frame | undefined {
    const { code, scope } = closure;
    let frame: Frame | undefined;
    let depth = 0;
    for (let above: Frame | undefined = call.frame; above?.caller && !frame; above = above.caller.frame) {
      if (above.code === code && above.scope === scope && this.#mayRecur(closure)) frame = above;
      depth++;
    }
    if (frame) {
      frame.isReentered = true;
    } else {
      const budget = depth < MAX_DEPTH_OF_CALLS && this.#findBudget(closure, call.frame, call.node);
      if (!budget) return undefined;
      budget.frames--;
      frame = this.state.addFrame(code, { scope, caller: { frame: call.frame, args }, budget });
    }
    this.#fill(frame, (index) => args[index]?.cell);
    return frame;
  }

  #fill({ code, variables }: Frame, argumentAt: (index: number) => Cell | undefined): void {
    code.parameters.forEach((name, index) => {
      const [from, to] = [argumentAt(index), variables.get(name)];
      if (from && to) this.state.network.flow(from, to);
    });
  }

  /** The work for one route of many is charged to the code that made that route. */
  #findBudget({ code, scope }: Closure, caller: Frame, node?: AnyNode): { frames: number } | undefined {
    const own = (definition: Definition, key?: AnyNode): { frames: number } | undefined =>
      key && this.state.shell.mayWait.has(definition)
        ? getOrAdd(this.#budgets, key, () => ({ frames: FRAMES_IN_A_BUDGET }))
        : undefined;
    const budgets = [
      scope?.budget,
      own(caller.code.definition, node),
      caller.budget,
      own(code.definition, code.body),
    ];
    return budgets.find((budget) => budget && budget.frames > 0);
  }

  /** `List.map` inside `List.map` is no recursion, and the two calls must not share a frame. */
  #mayRecur({ code: { definition }, scope }: Closure): boolean {
    if (scope) return true;
    return getOrAdd(this.#isRecursive, definition, () => {
      const { links } = this.state.shell;
      const expression = expressionOf(definition);
      const reached = new Set(
        (expression ? mentionsIn(expression) : []).flatMap((each) => links.declarersOf(each)),
      );
      for (const each of reached) {
        if (each === definition) return true;
        links.forEachNeed(each, (needed) => reached.add(needed));
      }
      return false;
    });
  }
}
