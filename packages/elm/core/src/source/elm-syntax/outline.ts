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
