/** Digests, made by the build, of what a swap has to look out for. */
export interface Signature {
  /** How Elm compiled it. */
  mode: string;
  kind: string;
  flags: string;
  ports: string;
  model: string;
  msg: string;
}

const REASONS: [keyof Signature, string][] = [
  ['mode', 'the debugger was turned on or off'],
  ['kind', 'its program kind changed'],
  ['flags', 'its flags changed'],
  ['ports', 'its ports changed'],
];

/** A change that the JavaScript around the app would have to know of. */
export function findBreakingChange(before: Signature, after: Signature): string | undefined {
  return REASONS.find(([key]) => before[key] !== after[key])?.[1];
}
