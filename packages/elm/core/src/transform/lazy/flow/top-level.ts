import type { AnyNode, Identifier } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import { expressionOf, functionIn } from './code';
import { FRAMES_IN_A_BUDGET } from './frames';
import type { FlowState } from './state';
import { addStep, type Step } from './steps';
import { Cell, findVariable, PLAIN, Signal, UNKNOWN, type Frame, type Operand, type Place } from './values';

/** Gives the values of names at the top level, and of function expressions. */
export class TopLevel {
  /** The constants that could have to wait, each with what computing it does. */
  readonly constants = new Map<Definition, { step: Step; frame?: Frame }>();
  readonly #neverWaiting = new Map<Definition, Cell>();

  constructor(readonly state: FlowState) {}

  addConstants(): void {
    const { state } = this;
    const { shell } = state;
    for (const definition of shell.mayWait) {
      const isConstant = definition.names.every((name) => shell.links.constant(name));
      const expression = isConstant ? expressionOf(definition) : undefined;
      if (expression && functionIn(expression)) continue;
      const frame = expression && state.addFrame(state.codeOf(definition, expression), { scope: undefined });
      const step = frame?.step ?? state.addStart();
      step.constant = definition;
      // Code that is not followed counts as needing all that it can reach.
      if (!frame) step.needs = shell.lazyBehind([definition]);
      this.constants.set(definition, { step, frame });
    }
  }

  /** The step for what the expression itself does. */
  addEvent(node: AnyNode, { frame, step: parent }: Place): Step {
    const step = addStep(parent, 'all');
    if (frame.code.mayWait) this.state.events.push({ definition: frame.code.definition, node, step });
    return step;
  }

  closure(node: AnyNode, place: Place, owner: Definition, inner: AnyNode, scope?: Frame): Cell {
    const { state } = this;
    const { network } = state;
    const code = state.codeOf(owner, inner);
    const captured = (scope ? code.mentions : []).flatMap((variable): Operand | [] => {
      const cell = findVariable(scope, variable);
      return cell ? state.noteOperand({ ...place, node, variable, cell }) : [];
    });
    const tracked = network.anyTracked(captured.map(({ cell }) => cell));
    if (code.mayWait) network.turnOn(tracked);
    const site = { definition: place.frame.code.definition, node };
    if (code.mayWait) this.addEvent(node, place);
    return network.cellOf({ kind: 'closure', code, scope, site, captured, given: [], tracked });
  }

  mention(node: Identifier, place: Place): Cell {
    const { shell, network } = this.state;
    const declarers = shell.links.declarersOf(node.name);
    const lazy = declarers.filter(shell.isLazy);
    if (lazy.length > 0) {
      this.addEvent(node, place).needs = lazy;
      // Once a lazy value is there, so is all that it can reach.
      return network.cellOf(UNKNOWN);
    }
    const constants = declarers.flatMap((each) => this.constants.get(each) ?? []);
    if (constants.length > 0) {
      this.addEvent(node, place).parts.push(...constants.map(({ step }) => step));
      return constants[0]?.frame?.result ?? network.cellOf(UNKNOWN);
    }
    const definition = shell.links.constant(node.name);
    if (!definition) return network.cellOf(UNKNOWN);
    // Only a function that may wait can need a guard, so only for those does it matter where they are mentioned.
    const create = (): Cell => this.#valueOf(definition, node, place);
    return shell.mayWait.has(definition) ? create() : getOrAdd(this.#neverWaiting, definition, create);
  }

  #valueOf(definition: Definition, node: Identifier, place: Place): Cell {
    const { state } = this;
    const { network } = state;
    const { name } = node;
    if (name === '_List_Nil') return network.cellOf(PLAIN);
    if (name.startsWith('_')) return network.cellOf({ kind: 'kernel', name });
    if (!definition.origin) return network.cellOf(UNKNOWN);
    if (state.shell.mayWait.has(definition)) {
      const expression = expressionOf(definition);
      const inner = expression && functionIn(expression);
      return inner ? this.closure(node, place, definition, inner) : network.cellOf(UNKNOWN);
    }
    // Most are never handed a tracked value, and need not even be parsed.
    const opened = new Signal();
    const cell = network.cellOf({ kind: 'skipped', opened });
    network.when(opened, () => network.flow(this.#evaluate(definition, node, place), cell));
    return cell;
  }

  #evaluate(definition: Definition, node: Identifier, place: Place): Cell {
    const { state } = this;
    const expression = expressionOf(definition);
    if (!expression) return state.network.cellOf(UNKNOWN);
    const inner = functionIn(expression);
    if (inner) return this.closure(node, place, definition, inner);
    const budget = { frames: FRAMES_IN_A_BUDGET };
    return state.addFrame(state.codeOf(definition, expression), { scope: undefined, budget }).result;
  }
}
