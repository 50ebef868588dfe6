import type { Place, TextFile } from '../../base';
import { placeOfToken, tokenize } from '../../source';

const FUNCTIONS = ['log', 'todo', 'toString'];

/** Where a module uses Debug, under any name that its imports give it. */
export function findDebugCalls(file: TextFile): Place[] {
  const spellings = new Set(FUNCTIONS.map((name) => `Debug.${name}`));
  const places: Place[] = [];
  const tokens = [...tokenize(file.text)];
  let inImport = false;
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]?.text;
    if (token.column === 1) inImport = token.text === 'import' && tokens[index + 1]?.text === 'Debug';
    if (!inImport) {
      if (spellings.has(token.text) && previous !== '.') places.push(placeOfToken(file, token));
      return;
    }
    for (const name of FUNCTIONS) {
      if (previous === 'as') spellings.add(`${token.text}.${name}`);
      if (token.text === name || token.text === '..') spellings.add(name);
    }
  });
  return places;
}
