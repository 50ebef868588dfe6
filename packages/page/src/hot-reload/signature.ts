/** Digests, made by the build, of what a swap must not change. */
export interface Signature {
  kind: string;
  flags: string;
  ports: string;
  model: string;
  msg: string;
  /** For each constructor of Msg. */
  constructors?: Record<string, string>;
}

const REASONS: [keyof Signature, string][] = [
  ['kind', 'its program kind changed'],
  ['flags', 'its flags changed'],
  ['ports', 'its ports changed'],
  ['model', 'its Model type changed'],
];

export function findChange(before: Signature, after: Signature): string | undefined {
  return REASONS.find(([key]) => before[key] !== after[key])?.[1];
}

/** Whether code of the `after` version can take a message that `before` made. */
export function understands(after: Signature, before: Signature, msg: unknown): boolean {
  if (before.msg === after.msg) return true;
  const constructor = String((msg as { $?: unknown } | undefined)?.$);
  const digest = before.constructors?.[constructor];
  return digest !== undefined && digest === after.constructors?.[constructor];
}
