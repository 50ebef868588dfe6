// A framework's generator gets only the parts of a module that it looks at. Its output then depends on nothing else,
// so an edit elsewhere cannot make that stale, and need not run it again.
import type { TextFile } from '@elm-parcel/core/base';
import { tokenize } from '@elm-parcel/core/source';

/** What starts in the first column, up to the end of its last token. */
interface Item {
  words: string[];
  start: number;
  end: number;
}

function itemsOf(text: string): Item[] {
  const items: Item[] = [];
  for (const token of tokenize(text)) {
    if (token.column === 1) items.push({ words: [], start: token.offset, end: token.offset });
    const item = items.at(-1);
    if (!item) continue;
    item.words.push(token.text);
    item.end = token.offset + token.text.length;
  }
  return items;
}

/** The text up to the end of the module line, and what `keep` gives for each later item. Each stays on its line. */
function outline(text: string, keep: (words: string[], source: string) => string): string {
  const [header, ...items] = itemsOf(text);
  if (!header) return text;
  const lineEnds = (piece: string): string => piece.replace(/[^\n]+/g, '');
  let result = text.slice(0, header.end);
  let offset = header.end;
  for (const { words, start, end } of items) {
    const source = text.slice(start, end);
    const kept = keep(words, source);
    result += lineEnds(text.slice(offset, start)) + (kept === source ? kept : kept + lineEnds(source));
    offset = end;
  }
  return `${result}\n`;
}

/** elm-spa tells the kind of a page by what it exposes. */
export function outlineForElmSpa({ text }: TextFile): string {
  return outline(text, () => '');
}

/** Elm Land tells the kind of a page by which of these its `page` can return. */
const PAGE_MAKERS = new Set(['Page.sandbox', 'Page.element', 'Page.new']);
/** It searches a layout for this very text. */
const PROPS_WITH_VARIABLE = 'type alias Props contentMsg';

/** It checks the annotation of `page` or `layout`, and several in the modules that users customize. */
export function outlineForElmLand({ text }: TextFile): string {
  const isPageOrLayout = /^(port )?module\s+(Pages|Layouts)\./m.test(text);
  const annotated = new Set<string>();
  const kept = outline(text, (words, source) => {
    const [name = '', second] = words;
    if (isPageOrLayout && name !== 'page' && name !== 'layout') return '';
    if (second === ':') {
      annotated.add(name);
      return source;
    }
    if (name === 'page' && words.some((word) => PAGE_MAKERS.has(word))) return source;
    return isPageOrLayout || annotated.has(name) ? `${name} = ()` : '';
  });
  return text.includes(PROPS_WITH_VARIABLE) ? `${kept}-- ${PROPS_WITH_VARIABLE}\n` : kept;
}
