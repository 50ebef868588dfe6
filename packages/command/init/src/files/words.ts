// The tokens of a script. They need no grammar, so TypeScript has them too.
import { tokenizer } from 'acorn';
import type { Span } from './list-edit';

export interface Word extends Span {
  text: string;
  /** acorn's label, such as "name", "string", "regexp", "template" or "{". */
  kind: string;
  /** Only of a string. */
  value?: string;
}

export const SCRIPT_OPTIONS = { ecmaVersion: 'latest', allowHashBang: true } as const;

/** What comes before the first unknown syntax is still of use, so that is given. */
export function readWords(text: string): { words: Word[]; isComplete: boolean } {
  const words: Word[] = [];
  try {
    for (const { start, end, type } of tokenizer(text, SCRIPT_OPTIONS)) {
      const value = type.label === 'string' ? text.slice(start + 1, end - 1) : undefined;
      words.push({ text: text.slice(start, end), kind: type.label, start, end, value });
    }
    return { words, isComplete: true };
  } catch {
    return { words, isComplete: false };
  }
}
