import { concatenate, elmString, elmText, ifChain, mergeTexts } from '../elm/code';
import type { Helpers } from '../elm/helpers';
import { elmName } from '../elm/names';
import {
  ENCODE_DOT_SEGMENTS,
  ENCODE_SEGMENT,
  ENCODE_SEGMENTS,
  encodeDotSegments,
  encodeFragment,
  encodePath,
} from './encoding';
import type { Piece, Route, Variable } from './route';

/** One of these before a variable is left out together with it. */
const ENDS_IN_SEPARATOR = /[/,;.:_~+*=@|-]$/;

/** Code, or text that is still to be made a literal. */
type Term = { code: string } | string;

function join(terms: Term[]): string {
  const merged = mergeTexts(terms);
  return concatenate(merged.flatMap((term) => (typeof term === 'string' ? elmText(term) : term.code)));
}

/** Prints the body of one route's function. */
export class RoutePrinter {
  constructor(
    readonly helpers: Helpers,
    readonly prefix: string,
    /** Whether numbers too are given as strings. */
    readonly takesStrings: boolean,
  ) {}

  isInt({ isNumber }: Variable): boolean {
    return isNumber && !this.takesStrings;
  }

  #value(variable: Variable, encode: (text: string) => string): Term {
    const field = `values_.${elmName(variable.name)}`;
    const text = this.isInt(variable) ? `String.fromInt ${field}` : encode(field);
    return { code: variable.width > 1 ? `String.padLeft ${variable.width} '0' (${text})` : text };
  }

  #path(pieces: Piece[]): Term[] {
    if (pieces.length === 0) return ['/'];
    const terms = pieces.map((piece) => {
      if (typeof piece === 'string') return encodePath(piece);
      return this.#value(piece, (text) =>
        this.helpers.call(piece.keepsSlashes ? ENCODE_SEGMENTS : ENCODE_SEGMENT, text),
      );
    });
    if (terms.every((term) => typeof term === 'string')) return [encodeDotSegments(terms.join(''))];
    const canHaveDots = pieces.some((piece) =>
      typeof piece === 'string' ? piece.includes('/.') : !this.isInt(piece),
    );
    return canHaveDots ? [{ code: this.helpers.call(ENCODE_DOT_SEGMENTS, `(${join(terms)})`) }] : terms;
  }

  #url({ scheme, host, fragment }: Route, path: Piece[]): string {
    // Symfony refuses a value that would change the host. Encoded, it cannot.
    const hostTerms = host.map((piece) =>
      typeof piece === 'string' ? piece : this.#value(piece, (text) => `Url.percentEncode ${text}`),
    );
    // A route with a host of its own takes only the path of the prefix.
    const prefix = host.length > 0 ? this.prefix.replace(/^(\w+:)?\/\/[^/]*/, '') : this.prefix;
    return join([
      scheme,
      ...hostTerms,
      prefix,
      ...this.#path(path),
      fragment && `#${encodeFragment(fragment)}`,
    ]);
  }

  /** Nothing if the variable cannot have its default. */
  #isAtDefault(variable: Variable): string | undefined {
    const { name, omittedDefault } = variable;
    if (omittedDefault === undefined) return undefined;
    if (!this.isInt(variable))
      return `values_.${elmName(name)} == ${elmText(omittedDefault).join(' ++ ') || elmString('')}`;
    return /^-?\d{1,15}$/.test(omittedDefault)
      ? `values_.${elmName(name)} == ${Number(omittedDefault)}`
      : undefined;
  }

  /** Variables at the end of the path are left out for as long as they have their defaults. */
  print(route: Route): string {
    const shorter: [condition: string, body: string][] = [];
    const conditions: string[] = [];
    let pieces = route.path;
    for (let last = pieces.at(-1); typeof last === 'object'; last = pieces.at(-1)) {
      const condition = this.#isAtDefault(last);
      if (condition === undefined) break;
      conditions.push(condition);
      const before = pieces.at(-2);
      const rest =
        typeof before === 'string'
          ? [...pieces.slice(0, -2), before.replace(ENDS_IN_SEPARATOR, '')]
          : pieces.slice(0, -1);
      pieces = rest.filter((piece) => piece !== '');
      shorter.unshift([conditions.join(' && '), this.#url(route, pieces)]);
    }
    return ifChain(shorter, this.#url(route, route.path));
  }
}
