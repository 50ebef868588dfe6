import { callThatMade } from './makers';

function isShader(value: object): boolean {
  return 'src' in value && /^attributes,(id,)?src,uniforms$/.test(Object.keys(value).sort().join());
}

/** An object whose own fields say all that Elm can tell about the value. */
function contentOf(value: object): object {
  if (value instanceof RegExp) return { source: value.source, flags: value.flags };
  if (value instanceof DataView) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // WebGL numbers a shader when it first draws with it.
  if (isShader(value)) return { ...value, id: undefined };
  return callThatMade(value) ?? value;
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
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (compared.get(a) === b) continue;
    compared.set(a, b);
    const entries = Object.entries(contentOf(a));
    const others = new Map(Object.entries(contentOf(b)));
    if (entries.length !== others.size || entries.some(([key]) => !others.has(key))) return false;
    for (const [key, value] of entries) pending.push([value, others.get(key)]);
  }
  return true;
}
