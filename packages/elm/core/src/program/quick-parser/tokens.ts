/** The code is outside the part of JavaScript that the compiler prints. */
export class Unfamiliar extends Error {}

export type TokenKind = 'word' | 'number' | 'string' | 'operator' | 'punctuation' | 'space' | 'end';

const CHARACTERS: [TokenKind, RegExp][] = [
  ['word', /[A-Za-z_$]/],
  ['number', /\d/],
  ['string', /'/],
  ['operator', /[-+*/%=!<>&|^~]/],
  ['punctuation', /[()[\]{},;:.?]/],
  ['space', /[ \t\n]/],
];

/** The kind of token that each ASCII character starts. */
const KINDS = Array.from({ length: 128 }, (_, code) => {
  return CHARACTERS.find(([, pattern]) => pattern.test(String.fromCharCode(code)))?.[0];
});

const WORD = /[\w$]+/y;
/** Neighbouring operators make one unknown token, since the compiler keeps them apart. */
const OPERATOR = /[-+*/%=!<>&|^~]+/y;
const NUMBER = /(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w$.])/y;
const STRING = /'[^'\\]*(?:\\.[^'\\]*)*'/y;

/** Reads one token at a time. */
export class Tokens {
  protected kind: TokenKind = 'end';
  protected text = '';
  protected start = 0;
  /** Where the token before this one ended. */
  protected lastEnd = 0;

  constructor(protected readonly code: string) {}

  protected next(): void {
    const { code } = this;
    let at = this.start + this.text.length;
    this.lastEnd = at;
    while (at < code.length && KINDS[code.charCodeAt(at)] === 'space') at++;
    this.start = at;
    const kind = at < code.length ? KINDS[code.charCodeAt(at)] : 'end';
    if (kind === undefined) throw new Unfamiliar();
    this.kind = kind;
    if (kind === 'word') this.text = this.#match(WORD);
    else if (kind === 'operator') this.text = this.#match(OPERATOR);
    else if (kind === 'number') this.text = this.#match(NUMBER);
    else if (kind === 'string') this.text = this.#match(STRING);
    else this.text = code.charAt(at);
  }

  /** Moves past the token if it is this one. */
  protected takes(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  protected expect(text: string): void {
    if (!this.takes(text)) throw new Unfamiliar();
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.code)) throw new Unfamiliar();
    return this.code.slice(this.start, pattern.lastIndex);
  }
}
