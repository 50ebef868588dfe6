import type { Position } from '../../base';

/** A `name` includes its qualifier (`Html.Attributes.class`), and a keyword is a name too. */
export type TokenKind = 'name' | 'string' | 'char' | 'number' | 'shader' | 'doc' | 'symbol';

export interface Token extends Position {
  kind: TokenKind;
  text: string;
  offset: number;
}

const PATTERNS: [TokenKind, RegExp][] = [
  ['name', /(?:[\p{Lu}\p{Lt}][\p{L}\d_]*\.(?=\p{L}))*[\p{L}_][\p{L}\d_]*/uy],
  ['string', /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/y],
  ['char', /'(?:[^'\\\n]|\\.)*'?/y],
  ['number', /0x[\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y],
  ['shader', /\[glsl\|[^]*?(?:\|\]|$)/y],
  ['symbol', /(?:[+/*=.<>:&|^?%!]|-(?!-))+|[^]/uy],
];

function endOfBlockComment(source: string, start: number): number {
  const marks = /\{-|-\}/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    depth += mark[0] === '{-' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  // The comment is never closed. Reading on finds the module's main, so the module reaches the compiler, which
  // reports the comment.
  return start + 2;
}

/** The kind and end of what starts at `offset`. A comment has no kind. */
function scan(source: string, offset: number): [TokenKind | undefined, number] {
  if (source.startsWith('--', offset)) {
    const end = source.indexOf('\n', offset);
    return [undefined, end === -1 ? source.length : end];
  }
  if (source.startsWith('{-', offset)) {
    return [source[offset + 2] === '|' ? 'doc' : undefined, endOfBlockComment(source, offset)];
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    if (pattern.test(source)) return [kind, pattern.lastIndex];
  }
  return [undefined, source.length];
}

/** Cuts Elm source into tokens, lazily. Any text is accepted: reporting bad syntax is the compiler's job. */
export function* tokenize(source: string): Generator<Token, void> {
  let line = 1;
  let lineStart = 0;
  let offset = 0;
  while (offset < source.length) {
    const character = source[offset];
    if (character === ' ' || character === '\t') {
      offset++;
      continue;
    }
    if (character === '\r') {
      // Elm gives a carriage return no width, so what follows one can still start its line.
      if (lineStart === offset) lineStart++;
      offset++;
      continue;
    }
    const [kind, end] = character === '\n' ? [undefined, offset + 1] : scan(source, offset);
    if (kind) yield { kind, text: source.slice(offset, end), offset, line, column: offset - lineStart + 1 };
    for (; offset < end; offset++) {
      if (source[offset] !== '\n') continue;
      line++;
      lineStart = offset + 1;
    }
  }
}

export function startsUppercase(name: string): boolean {
  return /^[\p{Lu}\p{Lt}]/u.test(name);
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The text that a string token stands for. */
export function stringValue({ text }: Token): string {
  const quotes = text.startsWith('"""') ? 3 : 1;
  return text
    .slice(quotes, -quotes)
    .replaceAll('\r', '')
    .replace(/\\u\{([\da-fA-F]{1,6})\}|\\(.)/g, (_, code: string | undefined, plain: string) =>
      code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : (ESCAPES[plain] ?? plain),
    );
}
