// A page's tags as a browser reads them, with their places in its text.
import { Parser, parseFragment, Token, type DefaultTreeAdapterMap } from 'parse5';

export interface Span {
  start: number;
  end: number;
}

/** Some of a page's text, with its character references decoded. */
export interface Decoded {
  text: string;
  /** Where a place in `text` is in the page. */
  offsetOf(index: number): number;
}

export interface Attribute extends Span {
  name: string;
  value: Decoded;
}

export interface Tag extends Span {
  name: string;
  isEnd: boolean;
  attributes: Attribute[];
}

function decodePiece(piece: string): string {
  if (!/^[&\r]/.test(piece)) return piece;
  const [element] = parseFragment(`<p title="${piece.replaceAll('"', '&quot;')}">`).childNodes;
  return (element && 'attrs' in element && element.attrs[0]?.value) || '';
}

function decode(html: string, { start, end }: Span): Decoded {
  // Only the start of a piece can change, so the rest of it is counted from its end.
  const pieces = html.slice(start, end).split(/(?=[&\r])/);
  const texts = pieces.map(decodePiece);
  function offsetOf(index: number): number {
    let offset = start;
    let rest = index;
    for (const [number, piece] of pieces.entries()) {
      if (rest === 0) break;
      const length = texts[number]?.length ?? 0;
      if (rest < length) return offset + piece.length - (length - rest);
      offset += piece.length;
      rest -= length;
    }
    return offset;
  }
  return { text: texts.join(''), offsetOf };
}

/** parse5 gives no place for a value, and ends an attribute at its name if no space follows the closing quote. */
function readAttribute(html: string, name: string, { startOffset, endOffset }: Token.Location): Attribute {
  // It also starts a name in the middle of a surrogate pair.
  const start = startOffset - ((name.codePointAt(0) ?? 0) > 0xffff ? 1 : 0);
  const endOfName = start + name.length;
  const [opening = '', quote = ''] = /^\s*=\s*(["']?)/.exec(html.slice(endOfName)) ?? [];
  const valueStart = endOfName + opening.length;
  const valueEnd = quote ? html.indexOf(quote, valueStart) : Math.max(endOffset, valueStart);
  const value = decode(html, { start: valueStart, end: valueEnd });
  return { name, start, end: valueEnd + quote.length, value };
}

/** A tree would not do: it moves, repeats and drops tags, and has no `</body>` where `<body>` is left out. */
class TagReader extends Parser<DefaultTreeAdapterMap> {
  /** By their starts, since the parser goes over some tags twice. */
  readonly tags = new Map<number, Tag>();

  constructor(private readonly html: string) {
    // With scripting, the content of <noscript> would be text.
    super({ sourceCodeLocationInfo: true, scriptingEnabled: false });
  }

  private keep({ tagName: name, type, location }: Token.TagToken): void {
    if (!location || this.tags.has(location.startOffset)) return;
    const { startOffset: start, endOffset: end, attrs = {} } = location;
    const attributes = Object.entries(attrs).map(([each, at]) => readAttribute(this.html, each, at));
    this.tags.set(start, { name, isEnd: type === Token.TokenType.END_TAG, start, end, attributes });
  }

  override onStartTag(token: Token.TagToken): void {
    this.keep(token);
    super.onStartTag(token);
  }

  override onEndTag(token: Token.TagToken): void {
    this.keep(token);
    super.onEndTag(token);
  }
}

/** In the order of the text. */
export function readTags(html: string): Tag[] {
  const reader = new TagReader(html);
  reader.tokenizer.write(html, true);
  return [...reader.tags.values()];
}
