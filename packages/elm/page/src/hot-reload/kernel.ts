// The little that we rely on in Elm's kernel. It is the same in elm/core 1.0.2 to 1.0.5.

/** A function of several arguments. `f` takes them all at once. */
export type Curried = ((argument: unknown) => unknown) & { a?: number; f?: (...args: unknown[]) => unknown };

export interface Pair {
  $: '#2';
  a: unknown;
  b: unknown;
}

export function pair(a: unknown, b: unknown): Pair {
  return { $: '#2', a, b };
}

export type SendToApp = (msg: unknown, drawNow?: boolean) => void;

/** Draws a new model, at once or in the next frame. */
export type Stepper = (model: unknown, drawNow?: boolean) => void;

export type MakeAnimator = (model: unknown, draw: (model: unknown) => void) => Stepper;

export type CreateTree = (node: Node | undefined) => unknown;

export type Ports = Record<string, { send?(value: unknown): void }>;

/** The record that is given to `Browser.element` and its kin. */
export type Implementation = Record<string, Curried>;

export interface InitArguments {
  node?: Node;
  flags?: unknown;
}

/** What a main evaluates to in development: its `init`, which also tells what it was made from. */
export interface Init {
  (args?: InitArguments): unknown;
  /** The record of functions, or for static HTML the node. */
  recipe: unknown;
  /** With the "shadowStyles" option, the values of the `css:` strings that the main reaches. */
  classes?: string[];
  /** Starts the same program from another recipe. */
  startWith(recipe: unknown, args: InitArguments | undefined): unknown;
}

export interface Kernel {
  _Platform_effectManagers: Record<string, unknown>;
  _Platform_checkPortName(name: string): void;
  _Platform_initialize(
    flagsDecoder: unknown,
    args: InitArguments | undefined,
    init: Curried,
    update: Curried,
    subscriptions: Curried,
    createStepper: (send: SendToApp, model: unknown) => Stepper,
  ): unknown;
  _Platform_setupEffects(managers: Record<string, unknown>, send: SendToApp): Ports | undefined;
  _Platform_dispatchEffects(managers: unknown, commands: unknown, subscriptions: unknown): void;
  _Platform_instantiateManager(manager: unknown, send: SendToApp): unknown;
  _Platform_batch(list: unknown): unknown;
  _Platform_map: Curried;
  _Scheduler_enqueue(process: unknown): void;
  _List_Nil: unknown;
  _Platform_worker?: Curried;
  _Browser_element?: Curried;
  _Browser_document?: Curried;
  _Browser_application?: Curried;
  _Browser_getUrl?(): unknown;
  /** Ours. `draw` gives the root of the view. */
  _Stop_drawing?(send: SendToApp, mount: Node, draw: (model: unknown) => Node): unknown;
  _Browser_makeAnimator?: MakeAnimator;
  /** Only lydell's forks have these two. */
  _Browser_inAnimationFrame?: boolean;
  _VirtualDom_createTNode?: CreateTree;
  _VirtualDom_init?: Curried;
  _VirtualDom_diff?(before: unknown, after: unknown): unknown;
  _VirtualDom_applyPatches?(node: Node, before: unknown, patches: unknown, send: SendToApp): Node;
}

export const PROGRAM_CREATORS = [
  '_Platform_worker',
  '_Browser_element',
  '_Browser_document',
  '_Browser_application',
  '_VirtualDom_init',
] as const satisfies (keyof Kernel)[];

export const KERNEL_NAMES = [
  ...PROGRAM_CREATORS,
  '_Platform_effectManagers',
  '_Platform_checkPortName',
  '_Platform_initialize',
  '_Platform_setupEffects',
  '_Platform_dispatchEffects',
  '_Platform_instantiateManager',
  '_Platform_batch',
  '_Platform_map',
  '_Scheduler_enqueue',
  '_List_Nil',
  '_Browser_getUrl',
  '_Stop_drawing',
  '_Browser_makeAnimator',
  '_Browser_inAnimationFrame',
  '_VirtualDom_createTNode',
  '_VirtualDom_diff',
  '_VirtualDom_applyPatches',
] as const satisfies (keyof Kernel)[];

export function call(callee: Curried, ...args: unknown[]): unknown {
  if (callee.f && callee.a === args.length) return callee.f(...args);
  return args.reduce((partial, argument) => (partial as Curried)(argument), callee);
}

export function curry(arity: number, all: (...args: unknown[]) => unknown): Curried {
  const collect =
    (given: unknown[]): Curried =>
    (argument) =>
      given.length + 1 === arity ? all(...given, argument) : collect([...given, argument]);
  return Object.assign(collect([]), { a: arity, f: all });
}
