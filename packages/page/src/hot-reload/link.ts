import type { Kernel } from './kernel';
import { Runtime } from './runtime';

export type Scope = Record<string, unknown>;

/** Some definitions. */
export interface Part {
  digest: string;
  /** Takes the values that they need by name, and returns their own. */
  evaluate(take: (name: string) => unknown, hook: (kernel: Kernel) => Kernel): Scope;
}

export interface PartList {
  /** The digests, with spaces between them, in the order to evaluate their parts. The runtime's is first. */
  order: string;
  /** Throws if the page lacks one. */
  loadPacks(): Part[][];
}

interface Evaluated {
  taken: [name: string, value: unknown][];
  given: [name: string, value: unknown][];
}

export interface Linked {
  values: Map<string, unknown>;
  runtime: Runtime;
  /** By digest. */
  evaluated: Map<string, Evaluated>;
}

// Every import of a group gets the same first part, and so the same runtime, until an edit changes that part.
const runtimes = new WeakMap<Part, { scope: Scope; runtime: Runtime }>();

function evaluateRuntime(part: Part, before: Runtime | undefined): { scope: Scope; runtime: Runtime } {
  let runtime: Runtime | undefined;
  const scope = part.evaluate(
    () => undefined,
    (kernel) => (runtime = new Runtime(kernel, before)).wrapped,
  );
  if (!runtime) throw new Error("[parcel-elm] Elm's kernel was not found in the compiled code.");
  return { scope, runtime };
}

function evaluate(part: Part, values: Map<string, unknown>): Evaluated {
  const taken: Evaluated['taken'] = [];
  const take = (name: string): unknown => {
    taken.push([name, values.get(name)]);
    return values.get(name);
  };
  return { taken, given: Object.entries(part.evaluate(take, (kernel) => kernel)) };
}

/** Parcel sends each pack once. A page that was still loading at that moment never gets it. */
export function lacksPack(list: PartList): boolean {
  try {
    list.loadPacks();
    return false;
  } catch {
    return true;
  }
}

function inOrder({ order, loadPacks }: PartList): [Part, ...Part[]] {
  const parts = loadPacks().flat();
  const byDigest = new Map(parts.map((part) => [part.digest, part]));
  return order.split(' ').map((digest) => byDigest.get(digest)) as [Part, ...Part[]];
}

/** Evaluates the parts on top of the runtime. One is skipped if it and all that it takes are as they were `before`. */
export function link(list: PartList, references: Scope, before?: Linked): Linked {
  const [first, ...others] = inOrder(list);
  const base = runtimes.get(first) ?? evaluateRuntime(first, before?.runtime);
  runtimes.set(first, base);
  const values = new Map([...Object.entries(base.scope), ...Object.entries(references)]);
  const evaluated = new Map<string, Evaluated>();
  for (const part of others) {
    const earlier = before?.evaluated.get(part.digest);
    const stillHolds = earlier?.taken.every(([name, value]) => Object.is(values.get(name), value));
    const result = earlier && stillHolds ? earlier : evaluate(part, values);
    for (const [name, value] of result.given) values.set(name, value);
    evaluated.set(part.digest, result);
  }
  return { values, runtime: base.runtime, evaluated };
}
