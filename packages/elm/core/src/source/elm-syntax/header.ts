import { memoByIdentity, type ModuleName, type TextFile } from '../../base';
import { startsUppercase, tokenize, type Token } from './lexer';

export interface Header {
  name: ModuleName;
  imports: ModuleName[];
}

const HEADER_KEYWORDS = new Set(['module', 'port', 'effect', 'import']);

export function scanHeader(source: string): Header {
  // Elm takes a file without a module line to be Main.
  const header: Header = { name: 'Main', imports: [] };
  let previous: Token | undefined;
  for (const token of tokenize(source)) {
    const isModuleName = token.kind === 'name' && startsUppercase(token.text);
    if (isModuleName && previous?.text === 'import') header.imports.push(token.text);
    else if (isModuleName && previous?.text === 'module') header.name = token.text;
    else if (token.column === 1 && token.kind !== 'doc' && !HEADER_KEYWORDS.has(token.text)) break;
    previous = token;
  }
  return header;
}

export const headerOf = memoByIdentity((file: TextFile): Header => scanHeader(file.text));
