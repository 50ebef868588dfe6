import { RuntimeScope, type RuntimePart, type Scope } from './runtime-scope';

/** Some definitions. */
export interface Part {
  digest: string;
  /** Takes the values that they need by name, and returns their own. */
  evaluate(take: (name: string) => unknown): Scope;
}

export interface PartList {
  /** The digests, with spaces between them, in the order to evaluate their parts. The runtime's is first. */
  order: string;
  /** Throws if the page lacks one. */
  loadPacks(): (Part | RuntimePart)[][];
}

interface Evaluated {
  taken: [name: string, value: unknown][];
  given: [name: string, value: unknown][];
}

export interface Linked {
  values: Map<string, unknown>;
  base: RuntimeScope;
  /** By digest. */
  evaluated: Map<string, Evaluated>;
}

// Every import of a group gets the same first part, and so the same runtime.
const bases = new WeakMap<RuntimePart, RuntimeScope>();

/** The runtime that is running, with what the part adds to it. A new one if the part does not fit that. */
function baseFor(part: RuntimePart, running: RuntimeScope | undefined): RuntimeScope {
  let base = [running, bases.get(part)].find((each) => each?.extendBy(part));
  if (!base) {
    base = new RuntimeScope();
    base.extendBy(part);
  }
  bases.set(part, base);
  return base;
}

function evaluate(part: Part, values: Map<string, unknown>): Evaluated {
  const taken: Evaluated['taken'] = [];
  const take = (name: string): unknown => {
    taken.push([name, values.get(name)]);
    return values.get(name);
  };
  return { taken, given: Object.entries(part.evaluate(take)) };
}

/** A bundler sends each pack once. A page that was still loading at that moment never gets it. */
export function lacksPack(list: PartList): boolean {
  try {
    list.loadPacks();
    return false;
  } catch {
    return true;
  }
}

function inOrder({ order, loadPacks }: PartList): [RuntimePart, ...Part[]] {
  const parts = loadPacks().flat();
  const byDigest = new Map(parts.map((part) => [part.digest, part]));
  return order.split(' ').map((digest) => byDigest.get(digest)) as [RuntimePart, ...Part[]];
}

/** Evaluates the parts on top of the runtime. One is skipped if it and all that it takes are as they were `before`. */
export function link(list: PartList, references: Scope, before?: Linked): Linked {
  const [first, ...others] = inOrder(list);
  const base = baseFor(first, before?.base);
  const values = new Map([...Object.entries(base.values), ...Object.entries(references)]);
  const evaluated = new Map<string, Evaluated>();
  for (const part of others) {
    const earlier = before?.evaluated.get(part.digest);
    const stillHolds = earlier?.taken.every(([name, value]) => Object.is(values.get(name), value));
    const result = earlier && stillHolds ? earlier : evaluate(part, values);
    for (const [name, value] of result.given) values.set(name, value);
    evaluated.set(part.digest, result);
  }
  return { values, base, evaluated };
}
