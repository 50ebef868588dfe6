// What the analysis knows of values. It follows only functions that may wait, since they can come upon a check.
import type { AnyNode } from 'acorn';
import type { Definition } from '../../../program';
import type { Code } from './code';

/** Any value that holds no function that may wait, other than those that have passed a guard. */
export const HARMLESS = { kind: 'harmless' } as const;

/** An expression that makes a function a value. A guard can be put around it. */
export interface GuardSite {
  definition: Definition;
  node: AnyNode;
}

export interface Closure {
  kind: 'closure';
  code: Code;
  /** Where its free variables are. Nothing for a function at the top level. */
  scope: Frame | undefined;
  site: GuardSite;
  /** The arguments that it has been given so far. */
  given: Cell[];
}

/** A record, a tuple, a list or a constructor's value. */
export interface Structure {
  kind: 'structure';
  fields: Map<string, Cell>;
}

export interface KernelFunction {
  kind: 'kernel';
  name: string;
}

export type Thing = typeof HARMLESS | Closure | Structure | KernelFunction;

/** All that an expression can give. */
export type Value = Iterable<Thing>;

/** All that a variable or a field can hold. It only grows, so the analysis ends. */
export type Cell = Set<Thing>;

/** One call of a function, or the evaluation of one constant. */
export interface Frame {
  code: Code;
  scope: Frame | undefined;
  /** The constant that is being computed as the shell loads. Nothing in a running app. */
  loading: Definition | undefined;
  caller?: { frame: Frame; node: AnyNode };
  /** How many more frames the call that began this chain may open. All frames of the chain share it. */
  budget?: { frames: number };
  variables: Map<string, Cell>;
  result: Cell;
  /** What each expression has made, so that another pass finds the same things. */
  made: Map<AnyNode, Closure | Structure>;
  partials: Map<AnyNode, Map<Closure, Closure[]>>;
  calls: Map<AnyNode, Map<Closure, Frame>>;
}

export function newFrame(code: Code, place: Pick<Frame, 'scope' | 'loading' | 'caller' | 'budget'>): Frame {
  const variables = new Map(code.variables.map((name): [string, Cell] => [name, new Set()]));
  return {
    ...place,
    code,
    variables,
    result: new Set(),
    made: new Map(),
    partials: new Map(),
    calls: new Map(),
  };
}

export function findVariable(frame: Frame | undefined, name: string): Cell | undefined {
  for (let each = frame; each; each = each.scope) {
    const cell = each.variables.get(name);
    if (cell) return cell;
  }
  return undefined;
}

function partsOf(thing: Thing): Iterable<Cell> {
  if (thing.kind === 'structure') return thing.fields.values();
  if (thing.kind !== 'closure') return [];
  const { scope, code, given } = thing;
  const captured = scope ? code.mentions.map((name) => findVariable(scope, name)) : [];
  return [...given, ...captured.filter((cell) => cell !== undefined)];
}

/** Looks at the value itself, at what it holds, and at what its functions have captured. */
export function* closuresThatMayWait(value: Value): Generator<Closure> {
  const things = new Set(value);
  // The loop also visits what it adds to the set.
  for (const thing of things) {
    if (thing.kind === 'closure' && thing.code.mayWait) yield thing;
    for (const cell of partsOf(thing)) for (const part of cell) things.add(part);
  }
}

export function holdsClosureThatMayWait(value: Value): boolean {
  return !closuresThatMayWait(value).next().done;
}
