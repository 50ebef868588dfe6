const STARTS_AS_ON_WINDOWS = /^(\.\.?|~|[a-z]:|\\)\\/i;
/** No separator would stand at the start of a name. */
const SURELY_ESCAPES = /(^|\/)\\[^\p{L}\d_]/u;

export function withSlashes(text: string): string {
  return text.replaceAll('\\', '/');
}

/**
 * A backslash in a user's path or glob either separates folders, or escapes the next character, as in `a\*.svg`.
 * These are the texts to try, in their order. They are the same on every system, since projects move between them.
 */
export function readingsOf(text: string): string[] {
  if (STARTS_AS_ON_WINDOWS.test(text)) return [withSlashes(text)];
  return text.includes('\\') && !SURELY_ESCAPES.test(text) ? [text, withSlashes(text)] : [text];
}
