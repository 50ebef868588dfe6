// A script's words, with its brackets paired. That is enough to find a place to edit, also in TypeScript.
import type { List, Span } from './list-edit';
import { readWords, type Word } from './words';

/** What stands between two commas, with the indexes of its first and last word. */
export interface Item extends Span {
  first: number;
  last: number;
}

/** The parent of a word that is in no brackets. */
export const TOP = -1;

const OPENING = new Set(['(', '[', '{', '${']);
const CLOSING = new Set([')', ']', '}']);

export class Outline {
  readonly words: Word[];
  /** Whether every word was read, and every bracket has its partner. */
  readonly isWhole: boolean;
  readonly #isComplete: boolean;
  /** For each word, the bracket that opens the group around it. A closing bracket is within its group. */
  readonly #parents: number[] = [];

  constructor(readonly text: string) {
    const { words, isComplete } = readWords(text);
    const open: number[] = [];
    let isPaired = true;
    for (const [index, { kind }] of words.entries()) {
      this.#parents.push(open.at(-1) ?? TOP);
      if (OPENING.has(kind)) open.push(index);
      else if (CLOSING.has(kind) && open.pop() === undefined) isPaired = false;
    }
    this.words = words;
    this.#isComplete = isComplete;
    this.isWhole = isComplete && isPaired && open.length === 0;
  }

  /** The text of a word. That within a template is left out, since it can look like anything. */
  at(index: number): string {
    const word = this.words[index];
    return !word || word.kind === 'template' ? '' : word.text;
  }

  startOf(index: number): number {
    return this.words[index]?.start ?? this.text.length;
  }

  endOf(index: number): number {
    return this.words[index]?.end ?? this.text.length;
  }

  parentOf(index: number): number {
    return this.#parents[index] ?? TOP;
  }

  closeOf(open: number): number {
    return this.#parents.lastIndexOf(open);
  }

  /** Each place where these words follow one another. */
  find(...texts: string[]): number[] {
    return [...this.words.keys()].filter((index) =>
      texts.every((text, step) => this.at(index + step) === text),
    );
  }

  itemsOf(open: number): Item[] {
    const commas = this.find(',').filter((index) => this.parentOf(index) === open);
    return [...commas, this.closeOf(open)].flatMap((after, index) => {
      const [first, last] = [(commas[index - 1] ?? open) + 1, after - 1];
      return first > last ? [] : { first, last, start: this.startOf(first), end: this.endOf(last) };
    });
  }

  listAt(open: number): List {
    return { start: this.startOf(open), end: this.endOf(this.closeOf(open)), members: this.itemsOf(open) };
  }

  /** The key of an object's item. That of a spread is "...". */
  keyOf({ first }: Pick<Item, 'first'>): string {
    return this.words[first]?.value ?? this.at(first);
  }

  /** The key whose value starts with this word. */
  keyBefore(index: number): string | undefined {
    const isValue = this.at(index - 1) === ':' && /^[{,]$/.test(this.at(index - 3));
    return isValue ? this.keyOf({ first: index - 2 }) : undefined;
  }

  /** The strings that are imported or required, by their index. */
  get specifiers(): Map<number, string> {
    const isImported = (index: number): boolean =>
      this.at(index - 1) === '('
        ? /^(require|import)$/.test(this.at(index - 2))
        : /^(from|import)$/.test(this.at(index - 1));
    return new Map(
      this.words.flatMap(({ value }, index) =>
        value !== undefined && isImported(index) ? [[index, value]] : [],
      ),
    );
  }

  /** The offsets of the strings and templates that match, and of a match in text that could not be read. */
  mentions(pattern: RegExp): number[] {
    const found = this.words.filter(
      ({ kind, text }) => /^(string|template)$/.test(kind) && pattern.test(text),
    );
    const unread = this.#isComplete ? this.text.length : (this.words.at(-1)?.end ?? 0);
    const inRest = this.text.slice(unread).search(pattern);
    return [...found.map(({ start }) => start), ...(inRest === -1 ? [] : [unread + inRest])];
  }
}
