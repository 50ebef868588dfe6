// Whatever a view holds must stay text, wherever in the page it is written.

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // The parser would turn it into a line feed.
  '\r': '&#13;',
  // HTML cannot hold it. The app puts it back.
  '\0': '',
};

/** For text and for the values of attributes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r\0]/g, (character) => REFERENCES[character] ?? '');
}

/** A `style` element knows no references, and only an end tag can close it. To CSS, `\/` is a slash. */
export function escapeStylesheet(css: string): string {
  return css.replaceAll('</', '<\\/');
}

/** Keeps a value from ending its declaration. In a string or a URL the escapes mean the same, and elsewhere it is invalid anyway. */
export function escapeStyleValue(value: string): string {
  return value.replace(/\\[^]?|[;{}]/g, (found) => (found.length === 1 ? `\\${found}` : found));
}
