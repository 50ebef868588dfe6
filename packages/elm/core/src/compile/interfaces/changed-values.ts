import { readElmiBytes } from './elmi';

function areSame(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a !== undefined && b !== undefined && Buffer.compare(a, b) === 0;
}

/** The values that only one of two .elmi files has, or that differ in type. Nothing if anything else differs. */
export function findChangedValues(before: Uint8Array, after: Uint8Array): Set<string> | undefined {
  const [old, now] = [readElmiBytes(before), readElmiBytes(after)];
  if (!old || !now || !areSame(old.rest, now.rest)) return undefined;
  const names = [...old.values.keys(), ...now.values.keys()];
  return new Set(names.filter((name) => !areSame(old.values.get(name), now.values.get(name))));
}
