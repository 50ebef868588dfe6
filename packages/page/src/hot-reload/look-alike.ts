/**
 * The kernel writes into some of its own objects: into a task how to cancel it, and into a lazy view what it
 * drew. A constant that has been used then differs from a new one in a field that starts out empty.
 */
function hasScratchFields(value: object): boolean {
  const { $: tag } = value as { $?: unknown };
  // Elm's own values have names as tags. The kernel's wrapper for JSON has just one field, which may hold null.
  return typeof tag === 'number' && Object.keys(value).length > 2;
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined;
}

/** Structural equality that takes any two functions to be equal, since every function is new after a swap. */
export function lookAlike(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  // Flags can hold any JavaScript value, also one with a cycle.
  const compared = new Map<unknown, unknown>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    if (compared.get(a) === b) continue;
    compared.set(a, b);
    if (a instanceof DataView && b instanceof DataView) {
      pending.push([
        new Uint8Array(a.buffer, a.byteOffset, a.byteLength),
        new Uint8Array(b.buffer, b.byteOffset, b.byteLength),
      ]);
    }
    const entries = Object.entries(a);
    const others = new Map(Object.entries(b));
    if (entries.length !== others.size || entries.some(([key]) => !others.has(key))) return false;
    for (const [key, value] of entries) {
      const isScratch = (isEmpty(value) || isEmpty(others.get(key))) && hasScratchFields(a);
      if (!isScratch) pending.push([value, others.get(key)]);
    }
  }
  return true;
}
