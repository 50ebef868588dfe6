import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import type { AppFields } from '../kernel';
import type { Code } from './code';
import type { FlowState } from './state';
import {
  HARMLESS,
  holdsClosureThatMayWait,
  newFrame,
  type Cell,
  type Closure,
  type Frame,
  type Thing,
  type Value,
} from './values';

/** Beyond this, a call is not followed. What it was given then counts as escaped, which is safe. */
const MAX_FRAMES_OF_A_CALL = 60;

/** How many arguments each kind of program gives to its `init`. */
const INIT_ARITIES: Record<string, number | undefined> = {
  _Platform_worker: 1,
  _Browser_element: 1,
  _Browser_document: 1,
  _Browser_application: 3,
};

export interface Call {
  frame: Frame;
  node: AnyNode;
  args: Value[];
}

/** Follows calls. A function gets a frame for each place that hands it one that may wait, so callers do not mix. */
export class Calls {
  /** The frames of top-level functions that are given no function that may wait. */
  readonly #shared = new Map<Code, Map<Definition | undefined, Frame>>();
  /** Stands for the kernel as it calls an app's functions. */
  #running: Frame | undefined;

  constructor(
    readonly state: FlowState,
    readonly fields: AppFields,
  ) {}

  apply(callee: Value, call: Call): Thing[] {
    return [...callee].flatMap((thing): Thing[] => {
      if (thing.kind === 'closure') return this.#applyClosure(thing, call);
      const result = thing.kind === 'kernel' ? this.#applyKernel(thing.name, call) : undefined;
      return result ?? this.#giveUp(thing, call);
    });
  }

  #giveUp(callee: Thing, { args }: Call): Thing[] {
    this.state.escape([[callee], ...args]);
    return [HARMLESS];
  }

  #applyClosure(closure: Closure, call: Call): Thing[] {
    const missing = closure.code.parameters.length - closure.given.length;
    if (call.args.length < missing) return [this.#partial(closure, call)];
    const args = [...closure.given, ...call.args.slice(0, missing)];
    const rest = call.args.slice(missing);
    const result = this.#enter(closure, { ...call, args });
    if (!result || (missing === 0 && rest.length > 0)) return this.#giveUp(closure, call);
    return rest.length > 0 ? this.apply(result, { ...call, args: rest }) : [...result];
  }

  #partial(closure: Closure, { frame, node, args }: Call): Closure {
    const ofNode = getOrAdd(frame.partials, node, () => new Map<Closure, Closure[]>());
    const byCount = getOrAdd(ofNode, closure, (): Closure[] => []);
    const given = [...closure.given, ...args.map((): Cell => new Set())];
    const partial = (byCount[args.length] ??= { ...closure, given });
    this.#fill(partial.given.slice(closure.given.length), args);
    return partial;
  }

  #fill(cells: (Cell | undefined)[], values: Value[]): void {
    cells.forEach((cell, index) => cell && this.state.add(cell, values[index] ?? [HARMLESS]));
  }

  /** What the function returns. Nothing if the call is not followed. */
  #enter(closure: Closure, call: Call): Value | undefined {
    const argumentsMayWait = call.args.some(holdsClosureThatMayWait);
    if (!argumentsMayWait && !holdsClosureThatMayWait([closure])) return [HARMLESS];
    const isShared = !argumentsMayWait && !closure.scope;
    const frame = isShared ? this.#sharedFrame(closure.code, call.frame) : this.#ownFrame(closure, call);
    const parameters = closure.code.parameters.map((name) => frame?.variables.get(name));
    this.#fill(parameters, isShared ? [] : call.args);
    return frame?.result;
  }

  #sharedFrame(code: Code, { loading }: Frame): Frame {
    const ofCode = getOrAdd(this.#shared, code, () => new Map<Definition | undefined, Frame>());
    return getOrAdd(ofCode, loading, () => this.state.addFrame(code, { scope: undefined, loading }));
  }

  #ownFrame(closure: Closure, { frame, node }: Call): Frame | undefined {
    const { code, scope } = closure;
    const ofNode = getOrAdd(frame.calls, node, () => new Map<Closure, Frame>());
    const known = ofNode.get(closure);
    if (known) return known;
    // A recursion goes back into the frame that it came through.
    for (let above = frame; above.caller; above = above.caller.frame)
      if (above.caller.node === node && above.code === code && above.scope === scope) return above;
    const budget = frame.budget ?? { frames: MAX_FRAMES_OF_A_CALL };
    if (budget.frames-- <= 0) return undefined;
    const entered = this.state.addFrame(code, {
      scope,
      loading: frame.loading,
      caller: { frame, node },
      budget,
    });
    ofNode.set(closure, entered);
    return entered;
  }

  /** Nothing for a function of which nothing is known. */
  #applyKernel(name: string, call: Call): Thing[] | undefined {
    const { frame, node, args } = call;
    const [a = [], b = [], c = []] = args;
    const make = (fields: Record<string, Value>): Thing =>
      this.state.structure(frame, node, Object.entries(fields));
    const initArity = INIT_ARITIES[name];
    if (initArity && args.length === 1) return this.#startApp(a, initArity, call);
    switch (`${name} ${args.length}`) {
      case '_Utils_Tuple2 2':
      case '_List_Cons 2':
      case '_List_cons 2':
        return [make({ a, b })];
      case '_Utils_Tuple3 3':
        return [make({ a, b, c })];
      // Reading a field of either gives more than the updated record can hold, which is safe.
      case '_Utils_update 2':
        return [...a, ...b];
      case '_List_fromArray 1': {
        const items = [...a].flatMap((array): Value[] =>
          array.kind === 'structure' ? [...array.fields.values()] : [[array]],
        );
        return [make({ a: items.flatMap((item) => [...item]), b: [make({})] })];
      }
      default:
        return undefined;
    }
  }

  /** The loader can call these four again once a chunk is there, so they need no guard. Their results escape. */
  #startApp(record: Value, initArity: number, { frame, node }: Call): Thing[] {
    const { init, update, subscriptions, view } = this.fields;
    const arities = new Map([
      [init, initArity],
      [update, 2],
      [subscriptions, 1],
      [view, 1],
    ]);
    const running = (this.#running ??= newFrame(frame.code, { scope: undefined, loading: undefined }));
    for (const thing of record) {
      if (thing.kind !== 'structure') continue;
      for (const [field, cell] of thing.fields) {
        const args = Array.from({ length: arities.get(field) ?? 0 }, () => [HARMLESS]);
        this.state.escape([args.length > 0 ? this.apply(cell, { frame: running, node, args }) : cell]);
      }
    }
    return [HARMLESS];
  }
}
