import type { App, Version } from './app';
import { watchedForCrashes } from './crash';
import {
  call,
  curry,
  type Curried,
  type Implementation,
  type InitArguments,
  type Pair,
  type SendToApp,
} from './kernel';
import { lookAlike } from './look-alike';
import { reload } from './reload';
import type { Runtime } from './runtime';
import { understands, type Signature } from './signature';

/** Changes nothing, but makes the app draw and ask for its subscriptions. */
const REFRESH = {};

/** The result of a command, with the version of the code that sent it. */
class Answer {
  constructor(
    readonly signature: Signature,
    readonly msg: unknown,
  ) {}
}

interface DebuggerModel {
  history?: { numMessages: number };
}

/** An app with a model. It is started with functions that forward to the newest code, and never restarted. */
export class ProgramApp implements App {
  readonly handle: unknown;
  readonly #runtime: Runtime;
  #version: Version;
  #initArguments: unknown[] = [];
  #managers: Record<string, unknown> = {};
  #send: SendToApp = () => {};
  #hasDebugger = false;
  #outerModel: unknown;
  #isRefreshing = false;

  constructor(first: Version, args: InitArguments | undefined) {
    this.#version = first;
    this.#runtime = first.runtime;
    const forwarding = Object.keys(this.#code()).map((name) => [name, this.#forward(name)]);
    this.handle = first.runtime.observe(
      {
        wrapInit: (init) => (flags) => this.#stamp(init(flags) as Pair),
        wrapUpdate: (update) => {
          // The debugger puts an update function of its own around ours.
          this.#hasDebugger = !forwarding.some(([, own]) => own === update);
          return curry(2, (msg, model) => this.#update(update, msg, model));
        },
        // If these throw, the update's commands are lost. A refresh has none.
        wrapAfterUpdate:
          (step) =>
          (...args) =>
            (this.#isRefreshing ? step : watchedForCrashes(step))(...args),
        started: (managers, send) => {
          this.#managers = managers;
          this.#send = send;
        },
      },
      () => first.init.startWith(Object.fromEntries(forwarding), args),
    );
  }

  objection(next: Version): string | undefined {
    const recorded = this.#hasDebugger && (this.#outerModel as DebuggerModel).history?.numMessages;
    if (recorded && next.signature.msg !== this.#version.signature.msg) {
      return 'its Msg type changed, and the debugger holds messages of the old type';
    }
    // Calling init runs no command.
    const before = this.#call(this.#version, 'init', this.#initArguments);
    const after = this.#call(next, 'init', this.#initArguments);
    return lookAlike(before, after) ? undefined : 'the result of its init changed';
  }

  swap(next: Version): void {
    this.#version = next;
    const { kernel, portNames } = next.runtime;
    for (const [home, manager] of Object.entries(kernel._Platform_effectManagers)) {
      // The new code may be the first to use an effect manager, such as that of Time.
      if (home in this.#managers || portNames.has(home)) continue;
      this.#runtime.kernel._Platform_effectManagers[home] = manager;
      this.#managers[home] = this.#runtime.kernel._Platform_instantiateManager(manager, this.#send);
    }
    this.#send(REFRESH, true);
  }

  #code(version = this.#version): Implementation {
    return version.init.recipe as Implementation;
  }

  #call(version: Version, name: string, args: unknown[]): unknown {
    return call(this.#code(version)[name] as Curried, ...args);
  }

  #arityOf(name: string): number {
    if (name === 'update') return 2;
    // An application's init takes the URL and the key too.
    const isApplication = 'onUrlChange' in this.#code();
    return name === 'init' && isApplication ? 3 : 1;
  }

  #forward(name: string): Curried {
    return curry(this.#arityOf(name), (...args) => {
      if (name === 'init') this.#initArguments = args;
      return this.#call(this.#version, name, args);
    });
  }

  /** Has the commands' messages arrive as answers, which tell what version of the code made them. */
  #stamp({ a: model, b: commands }: Pair): Pair {
    const { signature } = this.#version;
    this.#outerModel = model;
    return {
      $: '#2',
      a: model,
      b: call(this.#runtime.kernel._Platform_map, (msg: unknown) => new Answer(signature, msg), commands),
    };
  }

  #update(update: Curried, received: unknown, model: unknown): Pair {
    const { kernel } = this.#runtime;
    const unchanged: Pair = { $: '#2', a: model, b: kernel._Platform_batch(kernel._List_Nil) };
    this.#isRefreshing = received === REFRESH;
    if (this.#isRefreshing) return unchanged;
    if (received instanceof Answer && !this.#understands(received)) {
      reload(`a command of ${this.#version.name} was in flight while its Msg type changed`);
      return unchanged;
    }
    return this.#stamp(call(update, received instanceof Answer ? received.msg : received, model) as Pair);
  }

  #understands({ signature, msg }: Answer): boolean {
    if (!this.#hasDebugger) return understands(this.#version.signature, signature, msg);
    const wrapped = msg as { $: string; a: unknown };
    return wrapped.$ !== 'UserMsg' || understands(this.#version.signature, signature, wrapped.a);
  }
}
