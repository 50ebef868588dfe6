// One route of `debug:router --format=json`, taken apart as Symfony's RouteCompiler does.
import { isRecord } from '@elm-parcel/core/base';
import { allowsOnlyDigits, allowsSlash, fewestDigits } from './requirement';

export interface Variable {
  name: string;
  isNumber: boolean;
  /** A number is padded with zeros to this width. */
  width: number;
  keepsSlashes: boolean;
  /** The default value, at which the variable is left out at the end of a path. Nothing if it is always shown. */
  omittedDefault?: string;
}

export type Piece = string | Variable;

export interface Route {
  /** `https://`, `//` for the page's own scheme, or nothing without a host. */
  scheme: string;
  host: Piece[];
  path: Piece[];
  fragment: string;
}

const VARIABLE = /\{(!?)([\p{L}\d_]+)(?::[\p{L}\d_.]+)?(?:<(.*?)>)?(\?[^}]*)?\}/gu;

/** Symfony writes "NO CUSTOM" or an empty list where there are none. */
function settingsOf(value: unknown): Map<string, unknown> {
  return new Map(Object.entries(isRecord(value) ? value : {}));
}

/** As PHP turns it into a string. */
function textOf(value: unknown): string {
  if (value === null || value === undefined || value === false) return '';
  return value === true ? '1' : String(value);
}

function piecesOf(pattern: string, route: Record<string, unknown>): Piece[] {
  const requirements = settingsOf(route.requirements);
  const defaults = settingsOf(route.defaults);
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of pattern.matchAll(VARIABLE)) {
    const [whole, alwaysShown, name = '', inlineRequirement, inlineDefault] = match;
    const listed = textOf(requirements.get(name));
    const fallback = defaults.has(name) ? textOf(defaults.get(name)) : inlineDefault?.slice(1);
    const requirement = inlineRequirement ?? listed;
    pieces.push(pattern.slice(end, match.index), {
      name,
      isNumber: allowsOnlyDigits(listed),
      width: allowsOnlyDigits(requirement) ? fewestDigits(requirement) : 0,
      keepsSlashes: allowsSlash(requirement),
      omittedDefault: alwaysShown ? undefined : fallback,
    });
    end = match.index + whole.length;
  }
  return [...pieces, pattern.slice(end)].filter((piece) => piece !== '');
}

function schemeOf(route: Record<string, unknown>): string {
  const listed = [route.scheme ?? route.schemes ?? []].flat().flatMap((each) => textOf(each).split('|'));
  const schemes = listed
    .filter((scheme) => scheme !== 'ANY' && scheme !== '')
    .map((scheme) => scheme.toLowerCase());
  const takesPagesOwn = schemes.length === 0 || (schemes.includes('http') && schemes.includes('https'));
  return takesPagesOwn ? '//' : `${schemes[0]}://`;
}

export function readRoute(route: Record<string, unknown>, path: string): Route {
  const host = route.host === 'ANY' ? '' : textOf(route.host);
  return {
    scheme: host === '' ? '' : schemeOf(route),
    host: piecesOf(host, route),
    // More than one slash would make the rest a host.
    path: piecesOf(`/${path.trim().replace(/^\/+/, '')}`, route),
    fragment: textOf(settingsOf(route.defaults).get('_fragment')),
  };
}
