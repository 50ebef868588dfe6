import { memoByIdentity, type ModuleName, type Place, type TextFile } from '../../base';
import { findValue, placeOfToken, tokenize, type Token } from '../../source';
import type { Owner } from '../report';

const tokensOf = memoByIdentity((file: TextFile): Token[] => [...tokenize(file.text)]);

/** The index of the module's name in its import, or -1. */
function indexOfImport(tokens: Token[], module: ModuleName): number {
  return tokens.findIndex(({ text }, index) => text === module && tokens[index - 1]?.text === 'import');
}

export function placeOfImport(file: TextFile, module: ModuleName): Place | undefined {
  const tokens = tokensOf(file);
  const name = tokens[indexOfImport(tokens, module)];
  return name && placeOfToken(file, name);
}

function qualifierOf(tokens: Token[], module: ModuleName): string {
  const index = indexOfImport(tokens, module);
  const alias = index !== -1 && tokens[index + 1]?.text === 'as' ? tokens[index + 2] : undefined;
  return alias?.text ?? module.replace(/^Platform\.(Cmd|Sub)$/, '$1');
}

/** Where the value names `used`. If it does not, as with an operator, where the value is declared. */
export function placeOfUse(file: TextFile, value: string, used: Owner | undefined): Place | undefined {
  const declaration = findValue(file, value);
  if (!declaration) return undefined;
  const tokens = tokensOf(file);
  const inBody = (text: string): Token | undefined =>
    tokens.find(
      (token, index) =>
        token.text === text &&
        token.offset > declaration.name.offset &&
        token.offset < declaration.end &&
        // That would be a record's field.
        tokens[index + 1]?.text !== '=' &&
        tokens[index - 1]?.text !== '.',
    );
  const use = used && (inBody(`${qualifierOf(tokens, used.module)}.${used.value}`) ?? inBody(used.value));
  return placeOfToken(file, use ?? declaration.name);
}
