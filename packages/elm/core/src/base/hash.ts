import { createHash } from 'node:crypto';

/** A short digest for telling contents apart. */
export function hash(contents: string | Uint8Array): string {
  return createHash('sha256').update(contents).digest('hex').slice(0, 20);
}
