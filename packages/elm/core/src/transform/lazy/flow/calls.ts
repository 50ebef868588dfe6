import type { AnyNode } from 'acorn';
import type { Frames } from './frames';
import type { FlowState } from './state';
import { addStep } from './steps';
import {
  Cell,
  UNKNOWN,
  type Closure,
  type Frame,
  type Operand,
  type Place,
  type StandIn,
  type Thing,
} from './values';

export interface Call extends Place {
  node?: AnyNode;
  args: Operand[];
  /** Nothing if the result escapes. */
  result: Cell | undefined;
}

/** What a function does whose code is not followed. Nothing if that is not known. */
export type Model = (name: string, call: Call) => Cell | undefined;

/** Follows calls, but only those that involve a tracked value, or whose result is handed one. */
export class Calls {
  constructor(
    readonly state: FlowState,
    readonly frames: Frames,
    readonly model: Model,
  ) {}

  /** Gives the result. */
  add(callee: Cell, args: Operand[], place: Place & { node?: AnyNode }): Cell {
    const { network } = this.state;
    const opened = network.anyTracked([callee, ...args.map(({ cell }) => cell)]);
    const result = opened.isOn ? new Cell() : network.cellOf({ kind: 'skipped', opened });
    network.when(opened, () => this.apply(callee, { ...place, args, result }));
    return result;
  }

  apply(callee: Cell, call: Call, seen = new Set<StandIn>()): void {
    const { network } = this.state;
    const choice = addStep(call.step, 'values');
    network.each(callee, (thing) => {
      if (thing.kind === 'skipped') return network.turnOn(thing.opened);
      const chosen = { ...call, step: addStep(choice, 'all') };
      if (thing.kind !== 'stand-in') return network.later(() => this.#applyThing(thing, chosen));
      // A stand-in can be called like the function that it stands for.
      chosen.step.parts.push(thing.step);
      if (!seen.has(thing)) this.apply(thing.value, chosen, seen.add(thing));
    });
  }

  #applyThing(thing: Thing, call: Call): void {
    if (thing.kind === 'closure') return this.#applyClosure(thing, call);
    // Elm's types rule this call out.
    if (thing.kind === 'plain' || thing.kind === 'structure') return;
    const result = thing.kind === 'kernel' ? this.model(thing.name, call) : undefined;
    if (result) this.#give(result, call);
    else this.#giveUp(thing, call);
  }

  #give(cell: Cell, { frame, step, result }: Call): void {
    if (result) this.state.network.flow(cell, result);
    else this.state.escapes.add({ frame, step, cell });
  }

  #giveUp(callee: Thing, call: Call): void {
    const { network, escapes } = this.state;
    const { frame, step } = call;
    if (callee.kind === 'closure') escapes.add({ frame, step, cell: network.cellOf(callee) });
    for (const operand of call.args) escapes.add(operand);
    if (call.result) network.add(call.result, UNKNOWN);
  }

  #applyClosure(closure: Closure, call: Call): void {
    const missing = closure.code.parameters.length - closure.given.length;
    if ((missing === 0) !== (call.args.length === 0)) return this.#giveUp(closure, call);
    if (call.args.length < missing) return this.#give(this.#partial(closure, call.args), call);
    if (call.args.length === missing) return this.#enter(closure, call);
    const result = new Cell();
    this.#enter(closure, { ...call, args: call.args.slice(0, missing), result });
    this.apply(result, { ...call, args: call.args.slice(missing) });
  }

  #partial(closure: Closure, args: Operand[]): Cell {
    const { network } = this.state;
    const tracked = network.anyTracked(args.map(({ cell }) => cell));
    network.follow(closure.tracked, tracked);
    return network.cellOf({ ...closure, given: [...closure.given, ...args], tracked });
  }

  #enter(closure: Closure, call: Call): void {
    const { network } = this.state;
    const { code, scope } = closure;
    const args = [...closure.given, ...call.args];
    const modelled = scope ? undefined : this.model(code.definition.names.join(), { ...call, args });
    if (modelled) return this.#give(modelled, call);

    const step = addStep(call.step, 'all');
    const use = (frame: Frame): void => {
      step.parts = [frame.step];
      if (call.result) network.flow(frame.result, call.result);
      else network.turnOn(frame.resultEscapes);
    };
    const enterOwn = (): void => {
      const frame = this.frames.own(closure, args, call);
      if (frame) use(frame);
      else this.#giveUp(closure, call);
    };
    const needsOwn = scope || !code.mayWait ? undefined : network.anyTracked(args.map(({ cell }) => cell));
    if (!needsOwn || needsOwn.isOn) return enterOwn();
    const shared = this.frames.shared(code);
    use(shared.frame);
    network.follow(shared.needsArguments, needsOwn);
    network.when(needsOwn, enterOwn);
  }
}
