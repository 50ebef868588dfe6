import { hash, memoByIdentity, type TextFile } from '../../base';
import { declarationsOf } from './declarations';
import { tokenize } from './lexer';

function withoutLayout(source: string): string {
  return [...tokenize(source)].flatMap(({ kind, text }) => (kind === 'doc' ? [] : [text])).join(' ');
}

/** A digest of the file's types and aliases. */
export const digestOfTypes = memoByIdentity((file: TextFile): string => {
  const types = declarationsOf(file).filter(({ kind }) => kind === 'type' || kind === 'alias');
  return hash(types.map(({ start, end }) => withoutLayout(file.text.slice(start, end))).join('\n'));
});

function moduleLineOf({ text }: TextFile): string {
  const words: string[] = [];
  for (const token of tokenize(text)) {
    if (token.column === 1 && words.length > 0) break;
    words.push(token.text);
  }
  return words.join(' ');
}

function exposedBy(file: TextFile): string {
  const line = moduleLineOf(file);
  return line.endsWith('exposing ( .. )')
    ? declarationsOf(file)
        .map(({ name }) => name.text)
        .sort()
        .join()
    : line;
}

/** Whether the text alone shows that the module's interface has most likely changed. */
export function interfaceSeemsChanged(before: TextFile, after: TextFile): boolean {
  return exposedBy(before) !== exposedBy(after) || digestOfTypes(before) !== digestOfTypes(after);
}
