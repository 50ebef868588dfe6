import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import type { Shell } from '../shell';
import { codeOf, type Code } from './code';
import { Escapes } from './escapes';
import { Network } from './network';
import { sharedStep, type Step } from './steps';
import {
  Cell,
  Signal,
  type Closure,
  type Frame,
  type Operand,
  type Site,
  type StandIn,
  type Structure,
  type Thing,
} from './values';

/** The limit on work keeps the analysis in step with the size of the code. */
const WORK_FOR_ANY_PROGRAM = 1_000_000;
const WORK_FOR_A_CHARACTER = 8;

/** All that one analysis has found so far. */
export class FlowState {
  readonly network: Network;
  readonly escapes: Escapes;
  readonly standIns: StandIn[] = [];
  /** Where a stand-in would be looked at, so that it must have been computed. */
  readonly inspected: Operand[] = [];
  /** Every operand, if there are stand-ins. */
  readonly operands: Operand[] = [];
  /** The cells that hold the items of lists and the entries of dictionaries. */
  readonly items: Cell[] = [];
  /** The expressions that could have to wait, each with what it does. */
  readonly events: (Site & { step: Step })[] = [];
  /** The steps that are not part of another. */
  readonly starts: Step[] = [];
  /** For each app, what it does before its first view is there. */
  readonly firstViews: Step[] = [];
  readonly #codes = new Map<AnyNode, Code>();

  constructor(
    readonly shell: Shell,
    /** The expressions that get a stand-in. */
    readonly delayed: ReadonlyMap<AnyNode, Site>,
    readonly hooks: { evaluate(frame: Frame): void; followEscaped(closure: Closure): void },
  ) {
    const characters = [...shell.mayWait].reduce((sum, { code }) => sum + code.length, 0);
    const maxWork = WORK_FOR_ANY_PROGRAM + WORK_FOR_A_CHARACTER * characters;
    this.network = new Network(maxWork, (thing) => this.escapes.lose(thing));
    this.escapes = new Escapes(this.network, hooks.followEscaped);
  }

  codeOf(definition: Definition, node: AnyNode): Code {
    return getOrAdd(this.#codes, node, () =>
      codeOf(definition, node, (name) => this.shell.nameMayWait(name)),
    );
  }

  addStart(): Step {
    const step = sharedStep();
    this.starts.push(step);
    return step;
  }

  addFrame(code: Code, place: Pick<Frame, 'scope' | 'caller' | 'budget'>): Frame {
    const frame: Frame = {
      ...place,
      code,
      variables: new Map(code.variables.map((name) => [name, new Cell()])),
      result: new Cell(),
      resultEscapes: new Signal(),
      step: place.caller ? { kind: 'all', parts: [] } : this.addStart(),
    };
    this.network.soon(() => this.hooks.evaluate(frame));
    return frame;
  }

  noteOperand(operand: Operand): Operand {
    if (this.delayed.size > 0) this.operands.push(operand);
    return operand;
  }

  structure(fields: [string, Cell][], rest?: Pick<Structure, 'contents' | 'isWhole'>): Structure {
    const tracked = this.network.anyTracked(fields.map(([, cell]) => cell));
    return { kind: 'structure', fields: new Map(fields), tracked, ...rest };
  }

  inspect(operand: Operand): void {
    if (this.delayed.size > 0) this.inspected.push(operand);
  }

  /** Gives the listener the operand's values, with each stand-in computed. */
  eachValue(operand: Operand, listener: (thing: Thing) => void): void {
    this.inspect(operand);
    let seen: Set<StandIn> | undefined;
    const take = (thing: Thing): void => {
      if (thing.kind !== 'stand-in') return listener(thing);
      if (seen?.has(thing)) return;
      (seen ??= new Set()).add(thing);
      this.network.each(thing.value, take);
    };
    this.network.each(operand.cell, take);
  }
}
