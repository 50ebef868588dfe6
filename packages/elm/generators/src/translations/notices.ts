import { getOrAdd, type Problem } from '@elm-parcel/core/base';
import { placeOfEntry, type Entry } from './formats/format';

const LONGEST_QUOTE = 60;

export const ADD_MISSING_FORMS = 'Add the missing forms. Until then, their counts take the last one.';

export function quote(key: string): string {
  return JSON.stringify(key.length > LONGEST_QUOTE ? `${key.slice(0, LONGEST_QUOTE)}…` : key);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Warnings. A fault that many messages share is told once, at the first of them. */
export class Notices {
  readonly #kinds = new Map<string, { shown: Problem[]; total: number }>();

  /** Up to `most` warnings with the same hint are shown. */
  add(entry: Entry, message: string, hint: string, most = 1): void {
    const kind = getOrAdd(this.#kinds, hint, () => ({ shown: [], total: 0 }));
    if (kind.total++ < most)
      kind.shown.push({ tag: 'generate', message, places: [placeOfEntry(entry)], hints: [hint] });
  }

  get warnings(): Problem[] {
    return [...this.#kinds.values()].flatMap(({ shown, total }) =>
      shown.map((warning, index) => {
        const isLastOfMore = index === shown.length - 1 && total > shown.length;
        const more = ` The same goes for ${count(total - shown.length, 'more message')}.`;
        return isLastOfMore ? { ...warning, message: warning.message + more } : warning;
      }),
    );
  }
}
