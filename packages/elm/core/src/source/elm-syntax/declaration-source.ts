import type { Place, TextFile } from '../../base';
import { findValue, placeOfToken } from './declarations';
import { stringValue, tokenize, type Token } from './lexer';

/** Marks the tokens that are in the pattern of a `case` branch. Branches line up under the first one. */
function patternTokens(tokens: Token[]): Set<Token> {
  const inPatterns = new Set<Token>();
  const cases: { column: number; depth: number }[] = [];
  let depth = 0;
  let inPattern = false;
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    if (/^[)\]}]$/.test(token.text)) depth--;
    const startsLine = previous?.line !== token.line;
    for (let open = cases.at(-1); open; open = cases.at(-1)) {
      if (depth >= open.depth && !(startsLine && token.column < open.column)) break;
      cases.pop();
    }
    if (previous?.text === 'of') cases.push({ column: token.column, depth });
    if (token.column === cases.at(-1)?.column) inPattern = true;
    if (token.text === '->') inPattern = false;
    if (inPattern) inPatterns.add(token);
    if (/^[([{]$/.test(token.text)) depth++;
  });
  return inPatterns;
}

/** The Elm source of one top-level value, for what its JavaScript no longer tells. */
export class DeclarationSource {
  #tokens: Token[] | undefined;

  constructor(
    readonly file: TextFile,
    readonly name: string,
  ) {}

  get tokens(): Token[] {
    const declaration = findValue(this.file, this.name);
    const { start = 0, end = 0 } = declaration ?? {};
    return (this.#tokens ??= [...tokenize(this.file.text.slice(start, end))].map((token) => ({
      ...token,
      offset: token.offset + start,
    })));
  }

  #strings(text: string): Token[] {
    return this.tokens.filter((token) => token.kind === 'string' && stringValue(token) === text);
  }

  /** How the source uses a string. The JavaScript cannot tell, since patterns and comparisons both become `===`. */
  usesOf(text: string): { inPattern: boolean; compared: boolean } {
    const patterns = patternTokens(this.tokens);
    const isCompared = (token: Token): boolean => {
      const others = this.tokens.filter((each) => each === token || !/^[()]$/.test(each.text));
      const at = others.indexOf(token);
      return [others[at - 1], others[at + 1]].some((neighbour) => /^[=/]=$/.test(neighbour?.text ?? ''));
    };
    const strings = this.#strings(text);
    return { inPattern: strings.some((token) => patterns.has(token)), compared: strings.some(isCompared) };
  }

  placeOfString(text: string): Place {
    const patterns = patternTokens(this.tokens);
    return this.#placeOf(this.#strings(text).find((token) => !patterns.has(token)));
  }

  /** Where a value is mentioned, however it is qualified. A mention that is not followed by a string is preferred. */
  placeOfName(name: string): Place {
    const { tokens } = this;
    const mentions = tokens.filter(
      ({ text }, index) => index > 0 && (text === name || text.endsWith(`.${name}`)),
    );
    const isLiteralCall = (token: Token): boolean => {
      const at = tokens.indexOf(token);
      const next = tokens[at + (tokens[at + 1]?.text === '<|' ? 2 : 1)];
      return next?.kind === 'string' || (tokens[at - 1]?.text === '|>' && tokens[at - 2]?.kind === 'string');
    };
    return this.#placeOf(mentions.find((token) => !isLiteralCall(token)) ?? mentions[0]);
  }

  #placeOf(token: Token | undefined = this.tokens[0]): Place {
    return token ? placeOfToken(this.file, token) : { file: this.file.path };
  }
}
