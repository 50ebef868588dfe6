// Enough of Elm's types to start a main, read from its annotations. The compiler may not be installed yet.
import type { TextFile } from '@elm-parcel/core/base';
import { startsUppercase, tokenize } from '@elm-parcel/core/source';

export type ElmType =
  | { kind: 'named'; name: string; args: ElmType[] }
  | { kind: 'tuple'; items: ElmType[] }
  | { kind: 'record'; fields: [string, ElmType][] };

/** The words of the top-level item that starts with `start`, without those. */
export function wordsAfter(file: TextFile, ...start: string[]): string[] | undefined {
  const items: string[][] = [];
  for (const { text, column } of tokenize(file.text)) {
    if (column === 1) items.push([]);
    items.at(-1)?.push(text);
  }
  return items.find((item) => start.every((word, index) => item[index] === word))?.slice(start.length);
}

/** Takes the items up to the closing bracket off the front of `words`. */
function takeList<T>(words: string[], close: string, takeItem: () => T): T[] {
  const items: T[] = [];
  while (words.length > 0 && words[0] !== close) {
    items.push(takeItem());
    if (words[0] === ',') words.shift();
  }
  words.shift();
  return items;
}

function takeTerm(words: string[]): ElmType {
  const word = words.shift() ?? '';
  if (word === '{') {
    const takeField = (): [string, ElmType] => [words.splice(0, 2)[0] ?? '', takeType(words)];
    return { kind: 'record', fields: takeList(words, '}', takeField) };
  }
  if (word !== '(') return { kind: 'named', name: word, args: [] };
  const items = takeList(words, ')', () => takeType(words));
  return items.length === 1 && items[0] ? items[0] : { kind: 'tuple', items };
}

/** Takes a type off the front of `words`. Of a function, that is its first argument. */
export function takeType(words: string[]): ElmType {
  const type = takeTerm(words);
  if (type.kind !== 'named' || !startsUppercase(type.name)) return type;
  while (/^[({\p{L}]/u.test(words[0] ?? '')) type.args.push(takeTerm(words));
  return type;
}

export function withoutQualifier(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
