import type { AnyNode } from 'acorn';
import type { FilePath } from '../../base/names';
import type { Place } from '../../base/problem';

export type Scheme = 'url' | 'data-url' | 'bundle-text' | 'css';

/** A file that Elm code names. */
export interface FileReference {
  scheme: Scheme;
  /** Starts with `./`, `../`, `~/`, `/` or `npm:`. It is a plain path: nothing in it is escaped. */
  path: string;
  /** With its `?`, or empty. */
  query: string;
  /** For `css`. */
  className?: string;
  /** The file that a relative path starts from. */
  from: FilePath;
  /** Whether more text is appended at run time. */
  isPrefix: boolean;
  place(): Place;
}

/** A reference, and the expression that its value replaces. */
export interface Site {
  node: AnyNode;
  reference: FileReference;
}

/** Tells cheaply whether compiled code may hold such a string. */
export const MENTIONS_SCHEME = /["'](?:url|data-url|bundle-text|css):/;

const SCHEME_STRING = /^(url|data-url|bundle-text|css):((?:\.{0,2}\/(?!\/)|~\/|npm:).*)$/;

export function splitQuery(text: string): Pick<FileReference, 'path' | 'query'> {
  const at = text.lastIndexOf('?');
  return at === -1 || !/^\?[\w-]+(=|&|$)/.test(text.slice(at))
    ? { path: text, query: '' }
    : { path: text.slice(0, at), query: text.slice(at) };
}

export function parseSchemeString(
  text: string,
): Omit<FileReference, 'from' | 'isPrefix' | 'place'> | undefined {
  const [, scheme, rest] = SCHEME_STRING.exec(text) ?? [];
  if (rest === undefined) return undefined;
  if (scheme !== 'css') return { scheme: scheme as Scheme, ...splitQuery(rest) };
  const hash = rest.lastIndexOf('#');
  return hash === -1
    ? { scheme, path: rest, query: '' }
    : { scheme, path: rest.slice(0, hash), query: '', className: rest.slice(hash + 1) };
}
