// A map holds the text of its sources. If a large module is dealt out among many chunks, as a router's glue is,
// their maps would grow with the square of the app. So those get only the declarations that they have code of.
import { getOrAdd, hash } from '../base';
import type { Definition } from '../program';
import type { Location, Locator, Source, SourceLocator } from './source-locator';

/** What the further copies of one source may add up to before excerpts take their place. */
const MAX_CHARACTERS_REPEATED = 500_000;
/** A chunk always gets a text that is at most this many times as long as its code from there. */
const MAX_TEXT_PER_CODE = 10;
/** A declaration can be dealt out too, such as a router's `update`. Beyond this, only its start is kept. */
const MAX_COPIES_OF_A_DECLARATION = 3;
const MAX_CHARACTERS_OF_START = 200;

/** How one source is dealt out. */
interface Spread {
  /** For each chunk with code from it, the characters of that code. */
  code: Map<Definition[], number>;
  /** For the line of each declaration, the chunks with code from it. */
  declarations: Map<number, Set<Definition[]>>;
  excerpts: Map<number, Source>;
}

function shortened(text: string, file: string): string {
  if (text.length <= MAX_CHARACTERS_OF_START) return text;
  const start = text.slice(0, MAX_CHARACTERS_OF_START).replace(/\n.*$|[\ud800-\udbff]$/, '');
  return `${start}\n-- The rest is in ${file}.`;
}

/** Its name is its own, since browsers' tools keep one text for each name. No Elm module has a dash in its name. */
function excerptOf({ source, line, span = [0, 0] }: Location, copies: number): Source {
  const text = source.content.slice(...span);
  const content = `${copies > MAX_COPIES_OF_A_DECLARATION ? shortened(text, source.name) : text}\n`;
  return { name: source.name.replace(/(\.elm)?$/, `.from-line-${line + 1}$1`), content, hash: hash(content) };
}

/** Gives each of these chunks a locator, such that all their maps together grow in step with the program. */
export function locatorsWithExcerpts(whole: SourceLocator, chunks: Definition[][]): Locator[] {
  const spreads = new Map<Source, Spread>();
  return chunks.map((chunk) => {
    const locator = whole.only(chunk);
    for (const definition of chunk) {
      const location = locator.locate(definition);
      if (!location?.span) continue;
      const { code, declarations } = getOrAdd(spreads, location.source, () => ({
        code: new Map(),
        declarations: new Map(),
        excerpts: new Map(),
      }));
      code.set(chunk, (code.get(chunk) ?? 0) + definition.code.length);
      getOrAdd(declarations, location.line, () => new Set()).add(chunk);
    }

    // By the time that this is called, every chunk has been counted.
    function locate(definition: Definition): Location | undefined {
      const location = locator.locate(definition);
      const spread = location && spreads.get(location.source);
      if (!location || !spread) return location;
      const { length } = location.source.content;
      const isCheap = (spread.code.size - 1) * length <= MAX_CHARACTERS_REPEATED;
      if (isCheap || length <= MAX_TEXT_PER_CODE * (spread.code.get(chunk) ?? 0)) return location;
      const copies = spread.declarations.get(location.line)?.size ?? 0;
      const source = getOrAdd(spread.excerpts, location.line, () => excerptOf(location, copies));
      return { source, line: 0, name: location.name };
    }
    return { locate };
  });
}
