import type { Kernel } from './kernel';
import { Runtime } from './runtime';

export type Scope = Record<string, unknown>;

/** Evaluates some definitions: takes what they need from the scope, and adds them to it. */
export type Part = (scope: Scope, hook: (kernel: Kernel) => Kernel) => void;

// Every import of a group gets the same first part, and so the same runtime, until an edit changes that part.
const runtimes = new WeakMap<Part, { scope: Scope; runtime: Runtime }>();

function evaluateRuntime(part: Part, before: Runtime | undefined): { scope: Scope; runtime: Runtime } {
  const scope: Scope = {};
  let runtime: Runtime | undefined;
  part(scope, (kernel) => (runtime = new Runtime(kernel, before)).wrapped);
  if (!runtime) throw new Error("[parcel-elm] Elm's kernel was not found in the compiled code.");
  return { scope, runtime };
}

/** Evaluates the app's own parts anew, on top of the runtime. */
export function link(
  [first, ...own]: [Part, ...Part[]],
  references: Scope,
  before?: Runtime,
): { scope: Scope; runtime: Runtime } {
  const base = runtimes.get(first) ?? evaluateRuntime(first, before);
  runtimes.set(first, base);
  const scope = { ...base.scope, ...references };
  for (const part of own) part(scope, (kernel) => kernel);
  return { scope, runtime: base.runtime };
}
