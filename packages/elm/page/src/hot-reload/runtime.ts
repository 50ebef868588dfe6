import { watchedForCrashes } from './crash';
import { notingTrees, outlivingExceptions } from './forks';
import {
  call,
  PROGRAM_CREATORS,
  type Curried,
  type Init,
  type InitArguments,
  type Kernel,
  type SendToApp,
  type Stepper,
} from './kernel';
import { MAKERS, marking } from './makers';

/** Steps into the start of one app. */
export interface Observer {
  /** Sees the outermost update function, which is the debugger's if that is on. */
  wrapUpdate(update: Curried): Curried;
  wrapInit(init: Curried): Curried;
  wrapSubscriptions(subscriptions: Curried): Curried;
  wrapStepper(stepper: Stepper): Stepper;
  /** Called before the first draw. */
  mounted(node: Node): void;
  drawn(root: Node): void;
  started(managers: Record<string, unknown>, send: SendToApp): void;
}

/** Wraps `Browser.element` or its kin, so that a main's `init` shows the record that it was given, and can take another. */
function exposingRecipe(creator: Curried): Curried {
  return (recipe) => (flagsDecoder: unknown) => (metadata: unknown) => {
    const startWith: Init['startWith'] = (used, args) => call(creator, used, flagsDecoder, metadata, args);
    return Object.assign((args?: InitArguments) => startWith(recipe, args), {
      recipe,
      startWith,
    }) satisfies Init;
  };
}

type Wrappers = { [Name in keyof Kernel]?: (own: NonNullable<Kernel[Name]>) => Kernel[Name] };

/** Elm's kernel as it runs in the page. Its functions are wrapped, never replaced: their bodies differ between releases. */
export class Runtime {
  readonly portNames = new Set<string>();
  /** The kernel's own values. */
  readonly kernel = {} as Kernel;
  #observer: Observer | undefined;
  #onlyWantsInit = false;

  readonly #wrappers: Wrappers = {
    ...Object.fromEntries(PROGRAM_CREATORS.map((name) => [name, exposingRecipe])),
    ...Object.fromEntries(MAKERS.map((name) => [name, (maker: Curried) => marking(name, maker)])),
    _Scheduler_enqueue: watchedForCrashes,
    _Platform_dispatchEffects: watchedForCrashes,
    _VirtualDom_applyPatches: watchedForCrashes,
    _VirtualDom_createTNode: notingTrees,
    _Browser_makeAnimator: (make) =>
      '_Browser_inAnimationFrame' in this.kernel ? outlivingExceptions(make) : make,
    // Every swap declares the ports again. The build has checked that their names differ.
    _Platform_checkPortName: () => (name) => {
      this.portNames.add(name);
    },
    _Platform_initialize: (initialize) => (decoder, args, init, update, subscriptions, createStepper) => {
      if (this.#onlyWantsInit) return init;
      const observer = this.#observer;
      if (!observer) return initialize(decoder, args, init, update, subscriptions, createStepper);
      return initialize(
        decoder,
        args,
        observer.wrapInit(init),
        observer.wrapUpdate(update),
        observer.wrapSubscriptions(subscriptions),
        (send, model) => observer.wrapStepper(createStepper(send, model)),
      );
    },
    _Stop_drawing: (drawing) => (send, mount, draw) => {
      const observer = this.#observer;
      observer?.mounted(mount);
      return drawing(send, mount, (model) => {
        const root = draw(model);
        observer?.drawn(root);
        return root;
      });
    },
    _Platform_setupEffects: (setUp) => (managers, send) => {
      this.#observer?.started(managers, send);
      const ports = setUp(managers, send);
      for (const port of Object.values(ports ?? {})) if (port.send) port.send = watchedForCrashes(port.send);
      return ports;
    },
  };

  /** Takes values that have just been evaluated, and gives what the program is to use in their place. */
  wrap(added: Partial<Kernel>): Partial<Kernel> {
    Object.assign(this.kernel, added);
    const wrappers = this.#wrappers as Record<string, ((own: unknown) => unknown) | undefined>;
    return Object.fromEntries(
      Object.entries(added).map(([name, own]) => [name, wrappers[name]?.(own) ?? own]),
    );
  }

  /** The init function that `start` would start an app with, which is the debugger's if that is on. Starts nothing. */
  outermostInit(start: () => unknown): Curried {
    this.#onlyWantsInit = true;
    try {
      return start() as Curried;
    } finally {
      this.#onlyWantsInit = false;
    }
  }

  observe<T>(observer: Observer | undefined, start: () => T): T {
    // Drawing the first view can start another app, from a custom element.
    const outer = this.#observer;
    this.#observer = observer;
    try {
      return start();
    } finally {
      this.#observer = outer;
    }
  }
}
