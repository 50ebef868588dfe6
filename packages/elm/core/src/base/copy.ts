/** A string that was cut from others, or added up from them, keeps them all in memory. Its copy does not. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}
