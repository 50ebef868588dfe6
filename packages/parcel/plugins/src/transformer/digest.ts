import { createHash } from 'node:crypto';

/** Hexadecimal digits, of which Parcel's ids are made. */
export function digestOf(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
