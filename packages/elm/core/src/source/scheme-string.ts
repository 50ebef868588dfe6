// The strings with which Elm code names a file, such as "url:./logo.svg".

export interface SchemeString {
  scheme: 'url' | 'data-url' | 'bundle-text' | 'css';
  /** Starts with `./`, `../`, `~/`, `/` or `npm:`. It is a plain path: nothing in it is escaped. */
  path: string;
  /** With its `?`, or empty. */
  query: string;
  /** For `css`. */
  className?: string;
}

/** Tells cheaply whether compiled code may hold such a string. */
export const MENTIONS_SCHEME = /["'](?:url|data-url|bundle-text|css):/;

const SCHEME_STRING = /^(url|data-url|bundle-text|css):((?:\.{0,2}\/(?!\/)|~\/|npm:).*)$/;

/** A question mark that no parameter follows belongs to the file's name. */
export function splitQuery(text: string): Pick<SchemeString, 'path' | 'query'> {
  const at = text.lastIndexOf('?');
  const hasQuery = at !== -1 && /^\?[\w-]+(=|&|$)/.test(text.slice(at));
  return hasQuery ? { path: text.slice(0, at), query: text.slice(at) } : { path: text, query: '' };
}

export function parseSchemeString(text: string): SchemeString | undefined {
  const [, scheme, rest] = SCHEME_STRING.exec(text) ?? [];
  if (rest === undefined) return undefined;
  if (scheme !== 'css') return { scheme: scheme as SchemeString['scheme'], ...splitQuery(rest) };
  const hash = rest.lastIndexOf('#');
  if (hash === -1) return { scheme, path: rest, query: '' };
  return { scheme, path: rest.slice(0, hash), query: '', className: rest.slice(hash + 1) };
}
