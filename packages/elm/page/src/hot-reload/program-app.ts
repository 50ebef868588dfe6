import type { App, Handle, Swap, Version } from './app';
import { watchedForCrashes } from './crash';
import { hasHistory, inSameWindow, withUserModel } from './debugger';
import {
  call,
  curry,
  pair,
  type Curried,
  type Implementation,
  type InitArguments,
  type Pair,
  type SendToApp,
  type Stepper,
} from './kernel';
import { StampedMessage, stamp } from './messages';
import { decideSwap, type Continuation, type Migration } from './decide-swap';
import { takeOver } from './running-apps';
import type { Runtime } from './runtime';
import { tellLosses } from './state/notice';
import { withNewFunctions } from './state/renew';

/** A message of ours. It makes the app draw and ask for its subscriptions, after taking on `result` if there is one. */
class Refresh {
  constructor(readonly result?: Pair) {}
}

function callCode({ init }: Version, name: string, args: unknown[]): unknown {
  return call((init.recipe as Implementation)[name] as Curried, ...args);
}

/** An app with a model. It is started with functions that forward to the newest code, and never restarted. */
export class ProgramApp implements App {
  readonly handle: Handle;
  mount: Node | undefined;
  root: Node | undefined;
  readonly #runtime: Runtime;
  readonly #isApplication: boolean;
  #version: Version;
  #initArguments: unknown[] = [];
  #managers: Record<string, unknown> = {};
  #send: SendToApp = () => {};
  #hasDebugger = false;
  /** The app's own model, without the debugger's around it. */
  #model: unknown;
  /** What the running version's init gave. */
  #initialModel: unknown;
  /** The model that the kernel holds, which is the debugger's if that is on. */
  #outerModel: unknown;
  #isRefreshing = false;
  /** Whether the DOM still has handlers that make messages of an older Msg type. */
  #hasOldHandlers = false;

  constructor(first: Version, args: InitArguments | undefined) {
    this.#version = first;
    this.#runtime = first.runtime;
    const names = Object.keys(first.init.recipe as Implementation);
    this.#isApplication = names.includes('onUrlChange');
    const forwarding = names.map((name) => [name, this.#forward(name)]);
    this.handle = first.runtime.observe(
      {
        wrapInit: (init) => (flags) => this.#accept(init(flags) as Pair),
        wrapUpdate: (update) => {
          // The debugger puts an update function of its own around ours.
          this.#hasDebugger = !forwarding.some(([, own]) => own === update);
          return curry(2, (msg, model) => this.#update(update, msg, model));
        },
        wrapSubscriptions: (subscriptions) => (model) =>
          this.#stamp(this.#afterUpdate(() => subscriptions(model))),
        wrapStepper: (stepper) => (model, drawNow) => this.#draw(stepper, model, drawNow),
        mounted: (node) => {
          takeOver(node);
          this.mount = this.root = node;
        },
        drawn: (root) => (this.root = root),
        started: (managers, send) => {
          this.#managers = managers;
          this.#send = send;
        },
      },
      () => first.init.startWith(Object.fromEntries(forwarding), args) as Handle,
    );
  }

  prepareSwap(next: Version): Swap {
    const version = this.#version;
    const { model, msg } = version.signature;
    const isUnaffected =
      next.init === version.init && next.signature.model === model && next.signature.msg === msg;
    if (isUnaffected && !this.#hasOldHandlers) return () => {};
    const decision = decideSwap(
      {
        version,
        model: this.#model,
        noCommands: this.#noCommands(),
        init: (each) => callCode(each, 'init', this.#initArguments) as Pair,
        initAtCurrentUrl: (each) => callCode(each, 'init', this.#initArgumentsAtCurrentUrl(each)) as Pair,
      },
      next,
    );
    return 'objection' in decision ? decision : () => this.#goOn(next, decision);
  }

  #goOn(next: Version, { initialModel, migration }: Continuation): void {
    const kept = migration ? migration.result.a : this.#model;
    const model = withNewFunctions(kept, this.#initialModel, initialModel);
    this.#initialModel = initialModel;
    if (migration)
      return this.#goOnWithNewTypes(next, { ...migration, result: pair(model, migration.result.b) });
    if (Object.is(model, kept)) return this.#swap(next, new Refresh());
    const outer = this.#hasDebugger ? withUserModel(this.#outerModel, kept, model) : model;
    this.#swap(next, new Refresh(pair(outer, this.#noCommands())));
  }

  #initArgumentsAtCurrentUrl({ runtime }: Version): unknown[] {
    const [flags, , key] = this.#initArguments;
    return this.#isApplication ? [flags, runtime.kernel._Browser_getUrl?.(), key] : [flags];
  }

  /** Goes on from a model and commands of the new types. The debugger's history is of the old ones. */
  #goOnWithNewTypes(next: Version, { result: own, ...losses }: Migration): void {
    tellLosses(next.name, { ...losses, dropsHistory: this.#hasDebugger && hasHistory(this.#outerModel) });
    let result = own;
    if (this.#hasDebugger) {
      const recipe = {
        ...(next.init.recipe as Implementation),
        init: curry(this.#arityOf('init'), () => own),
      };
      const started = next.runtime.outermostInit(() => next.init.startWith(recipe, undefined))(
        undefined,
      ) as Pair;
      result = pair(inSameWindow(started.a, this.#outerModel), started.b);
    }
    this.#model = own.a;
    this.#hasOldHandlers ||= next.signature.msg !== this.#version.signature.msg;
    this.#swap(next, new Refresh(result));
  }

  #swap(next: Version, refresh: Refresh): void {
    this.#version = next;
    const { kernel, portNames } = this.#runtime;
    for (const [home, manager] of Object.entries(kernel._Platform_effectManagers)) {
      // The new code may be the first to use an effect manager, such as that of Time.
      if (home in this.#managers || portNames.has(home)) continue;
      this.#managers[home] = kernel._Platform_instantiateManager(manager, this.#send);
    }
    this.#send(refresh, true);
  }

  #noCommands(): unknown {
    const { kernel } = this.#runtime;
    return kernel._Platform_batch(kernel._List_Nil);
  }

  #arityOf(name: string): number {
    if (name === 'update') return 2;
    // An application's init takes the URL and the key too.
    return name === 'init' && this.#isApplication ? 3 : 1;
  }

  #forward(name: string): Curried {
    return curry(this.#arityOf(name), (...args) => {
      // The debugger also calls update and view with models of the past, but never subscriptions.
      if (name === 'subscriptions') this.#model = args[0];
      const result = callCode(this.#version, name, args);
      if (name === 'init') [this.#initArguments, this.#initialModel] = [args, (result as Pair).a];
      return result;
    });
  }

  #stamp(effects: unknown): unknown {
    return stamp(this.#runtime.kernel, this.#version, effects);
  }

  #accept({ a: model, b: commands }: Pair): Pair {
    this.#outerModel = model;
    return pair(model, this.#stamp(commands));
  }

  /** If a step between an update and its commands throws, they are lost. A refresh can be made again. */
  #afterUpdate<Value>(step: () => Value): Value {
    return this.#isRefreshing ? step() : watchedForCrashes(step)();
  }

  #draw(stepper: Stepper, model: unknown, drawNow: boolean | undefined): void {
    const isRefresh = this.#isRefreshing;
    this.#afterUpdate(() => stepper(model, drawNow));
    if (isRefresh) this.#hasOldHandlers = false;
  }

  #update(update: Curried, received: unknown, model: unknown): Pair {
    const unchanged = pair(model, this.#noCommands());
    this.#isRefreshing = received instanceof Refresh;
    if (received instanceof Refresh) return this.#accept(received.result ?? unchanged);
    // Removing an element that has the focus fires its handlers.
    if (this.#hasOldHandlers && !(received instanceof StampedMessage)) return unchanged;
    const msg =
      received instanceof StampedMessage ? received.readBy(this.#version, this.#hasDebugger) : received;
    return msg === undefined ? unchanged : this.#accept(call(update, msg, model) as Pair);
  }
}
