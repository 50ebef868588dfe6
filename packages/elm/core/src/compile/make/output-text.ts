const TAB = 0x09;
const NEWLINE = 0x0a;

/** Only deep nesting makes this much: Elm indents each level, so its output grows with the square of the depth. */
const HUGE_BYTES = 64_000_000;

/**
 * The compiler's output as text. A huge one might not fit in a string, so its indented lines keep only one tab,
 * which still tells them from the start of a definition.
 */
export function outputText(bytes: Buffer): string {
  if (bytes.length < HUGE_BYTES) return bytes.toString();
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    while (bytes[start] === TAB && bytes[start + 1] === TAB) start++;
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline === -1 ? bytes.length : newline + 1;
    lines.push(bytes.toString('utf8', start, end));
    start = end;
  }
  return lines.join('');
}
