import { watchedForCrashes } from './crash';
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

/** Steps into the start of one app. */
export interface Observer {
  /** Sees the outermost update function, which is the debugger's if that is on. */
  wrapUpdate(update: Curried): Curried;
  wrapInit(init: Curried): Curried;
  wrapSubscriptions(subscriptions: Curried): Curried;
  wrapStepper(stepper: Stepper): Stepper;
  started(managers: Record<string, unknown>, send: SendToApp): void;
}

/** Wraps `Browser.element` or its kin, so that a main's `init` shows the record that it was given, and can take another. */
function describing(creator: Curried): Curried {
  return (recipe) => (flagsDecoder: unknown) => (metadata: unknown) => {
    const startWith: Init['startWith'] = (used, args) => call(creator, used, flagsDecoder, metadata, args);
    return Object.assign((args?: InitArguments) => startWith(recipe, args), {
      recipe,
      startWith,
    }) satisfies Init;
  };
}

/** One evaluation of Elm's kernel. Its functions are wrapped, never replaced: their bodies differ between releases. */
export class Runtime {
  readonly portNames = new Set<string>();
  /** What the program is to use in place of the kernel's own. */
  readonly wrapped: Kernel;
  #observer: Observer | undefined;
  #onlyWantsInit = false;

  constructor(
    readonly kernel: Kernel,
    before: Runtime | undefined,
  ) {
    this.wrapped = {
      ...kernel,
      // Running apps mix tasks of the old kernel and the new. With two queues, a step could run twice.
      _Scheduler_enqueue: before?.wrapped._Scheduler_enqueue ?? watchedForCrashes(kernel._Scheduler_enqueue),
      _Platform_dispatchEffects: watchedForCrashes(kernel._Platform_dispatchEffects),
      _VirtualDom_applyPatches:
        kernel._VirtualDom_applyPatches && watchedForCrashes(kernel._VirtualDom_applyPatches),
      // Every swap declares the ports again. The build has checked that their names differ.
      _Platform_checkPortName: (name) => {
        this.portNames.add(name);
      },
      _Platform_initialize: (decoder, args, init, update, subscriptions, createStepper) => {
        if (this.#onlyWantsInit) return init;
        const observer = this.#observer;
        if (!observer)
          return kernel._Platform_initialize(decoder, args, init, update, subscriptions, createStepper);
        return kernel._Platform_initialize(
          decoder,
          args,
          observer.wrapInit(init),
          observer.wrapUpdate(update),
          observer.wrapSubscriptions(subscriptions),
          (send, model) => observer.wrapStepper(createStepper(send, model)),
        );
      },
      _Platform_setupEffects: (managers, send) => {
        this.#observer?.started(managers, send);
        const ports = kernel._Platform_setupEffects(managers, send);
        for (const port of Object.values(ports ?? {}))
          if (port.send) port.send = watchedForCrashes(port.send);
        return ports;
      },
    };
    for (const name of PROGRAM_CREATORS) {
      const creator = kernel[name];
      if (creator) this.wrapped[name] = describing(creator);
    }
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

  observe<T>(observer: Observer, start: () => T): T {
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
