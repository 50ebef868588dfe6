// What the analysis knows of values. A value is *tracked* if it is, or holds, a stand-in or a function that can come
// upon a check. The others are looked into only when a tracked one is handed to them.
import type { AnyNode } from 'acorn';
import type { Definition } from '../../../program';
import type { Code } from './code';
import type { Step } from './steps';

/** Something that becomes true at most once. */
export class Signal {
  isOn = false;
  listeners: (() => void)[] | undefined;
}

/** All that an expression, a variable or a field can hold. It only grows, so the analysis ends. */
export class Cell {
  readonly things = new Set<Thing>();
  readonly listeners: ((thing: Thing) => void)[] = [];
  readonly tracked = new Signal();
}

/** An expression of the shell. */
export interface Site {
  definition: Definition;
  node: AnyNode;
}

/** Where the evaluation is. */
export interface Place {
  frame: Frame;
  step: Step;
}

/** One evaluation of an expression whose value is handed on. */
export interface Operand extends Place {
  cell: Cell;
  /** Nothing where the kernel hands the value on. */
  node?: AnyNode;
  /** The variable that has the value, if the node is a function that captures it. */
  variable?: string;
}

/** A value from the kernel, the model or lazy code. Whatever is handed to it escapes. */
export const UNKNOWN = { kind: 'unknown' } as const;

/** A number, a string or the empty list. */
export const PLAIN = { kind: 'plain' } as const;

/** The untracked result of work that has not been followed. Once that is opened, its results replace this. */
export interface Skipped {
  kind: 'skipped';
  opened: Signal;
}

export interface Closure {
  kind: 'closure';
  code: Code;
  /** Where its free variables are. Nothing for a function at the top level. */
  scope: Frame | undefined;
  /** The expression that made it a value. A guard can be put around that. */
  site: Site;
  captured: Operand[];
  /** The arguments that it has been given so far. */
  given: Operand[];
  tracked: Signal;
}

/** A record, a tuple, a list or a constructor's value. */
export interface Structure {
  kind: 'structure';
  fields: Map<string, Cell>;
  /** Only for a list or an array: what was put into it. */
  contents?: Operand[];
  /** Whether it is a list literal. */
  isWhole?: boolean;
  tracked: Signal;
}

/** Takes the place of an expression that needs lazy code, and computes it on first use. */
export interface StandIn {
  kind: 'stand-in';
  site: Site;
  madeAt: Place;
  /** Computing it. */
  step: Step;
  value: Cell;
}

export interface KernelFunction {
  kind: 'kernel';
  name: string;
}

export type Thing = typeof UNKNOWN | typeof PLAIN | Skipped | Closure | Structure | StandIn | KernelFunction;

/** One call of a function, or the evaluation of one constant. */
export interface Frame {
  code: Code;
  scope: Frame | undefined;
  /** Nothing for a frame that serves many calls. */
  caller?: { frame: Frame; args: Operand[] };
  /** Whether a recursion has come back into it. */
  isReentered?: boolean;
  /** How many more frames may be opened on its account. */
  budget?: { frames: number };
  variables: Map<string, Cell>;
  result: Cell;
  resultEscapes: Signal;
  step: Step;
}

/** The frame that has the variable. */
export function ownerOfVariable(frame: Frame | undefined, name: string): Frame | undefined {
  let owner = frame;
  while (owner && !owner.variables.has(name)) owner = owner.scope;
  return owner;
}

export function findVariable(frame: Frame | undefined, name: string): Cell | undefined {
  return ownerOfVariable(frame, name)?.variables.get(name);
}

function cellsIn(thing: Thing): Iterable<Cell> {
  if (thing.kind === 'structure') return thing.fields.values();
  if (thing.kind === 'stand-in') return [thing.value];
  return thing.kind === 'closure' ? [...thing.captured, ...thing.given].map(({ cell }) => cell) : [];
}

/** Looks at the values themselves, at what they hold, and at what their functions have captured. */
export function standInsIn(starts: Iterable<Cell>): Set<StandIn> {
  const found = new Set<StandIn>();
  const cells = new Set(starts);
  // The loop also visits what it adds to the set.
  for (const { things, tracked } of cells) {
    for (const thing of tracked.isOn ? things : []) {
      if (thing.kind === 'stand-in') found.add(thing);
      for (const cell of cellsIn(thing)) cells.add(cell);
    }
  }
  return found;
}
