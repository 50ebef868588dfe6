import { memoByIdentity, placeAt, type Place, type TextFile } from '../../base';
import { startsUppercase, tokenize, type Token } from './lexer';

export interface Declaration {
  kind: 'value' | 'port' | 'type' | 'alias' | 'constructor';
  /** Its name: for an annotated value, the one that starts the definition. */
  name: Token;
  /** The offsets that it spans, without its annotation and doc comment. */
  start: number;
  end: number;
  /** The text of its doc comment. */
  doc?: string;
}

/** Elm starts every top-level item in the first column, and nothing else there. */
function* topLevelItems(source: string): Generator<[Token, ...Token[]]> {
  let item: [Token, ...Token[]] | undefined;
  for (const token of tokenize(source)) {
    if (item && token.column > 1) {
      item.push(token);
      continue;
    }
    if (item) yield item;
    item = [token];
  }
  if (item) yield item;
}

function namesIn(item: [Token, ...Token[]]): [Declaration['kind'], Token][] {
  const [first, second, third] = item;
  if (first.kind !== 'name' || !second) return [];
  if (['module', 'import'].includes(first.text) || second.text === 'module') return [];
  if (first.text === 'port') return [['port', second]];
  if (first.text === 'infix' && /^(left|right|non)$/.test(second.text) && third?.kind === 'number') return [];
  if (first.text !== 'type') return startsUppercase(first.text) ? [] : [['value', first]];
  if (second.text === 'alias') return third ? [['alias', third]] : [];
  const constructors = item.filter(
    (token, index) => /^[=|]$/.test(item[index - 1]?.text ?? '') && startsUppercase(token.text),
  );
  return [['type', second], ...constructors.map((name): ['constructor', Token] => ['constructor', name])];
}

export function scanDeclarations(source: string): Declaration[] {
  const declarations: Declaration[] = [];
  let doc: string | undefined;
  let afterModuleLine = false;
  for (const item of topLevelItems(source)) {
    const [first, second] = item;
    if (first.kind === 'doc') {
      // The comment right after the module line describes the module.
      doc = afterModuleLine ? undefined : first.text.slice(3, -2).replaceAll('\r', '').trim();
    } else if (second?.text !== ':') {
      const last = item.at(-1) ?? first;
      const span = { start: first.offset, end: last.offset + last.text.length };
      for (const [kind, name] of namesIn(item)) declarations.push({ kind, name, ...span, doc });
      doc = undefined;
    }
    afterModuleLine = first.text === 'module' || second?.text === 'module';
  }
  return declarations;
}

export const declarationsOf = memoByIdentity((file: TextFile): Declaration[] => scanDeclarations(file.text));

const valuesOf = memoByIdentity(
  (file: TextFile): Map<string, Declaration> =>
    new Map(declarationsOf(file).flatMap((each) => (each.kind === 'type' ? [] : [[each.name.text, each]]))),
);

/** The function, constant, port or constructor of that name. */
export function findValue(file: TextFile, name: string): Declaration | undefined {
  return valuesOf(file).get(name);
}

export function hasMain(file: TextFile): boolean {
  return findValue(file, 'main') !== undefined;
}

export function placeOfToken(file: TextFile, token: Token): Place {
  return placeAt(file.path, file.text, token.offset, token.text.length);
}

/** Where a value is declared: one place, or none. */
export function placesOfValue(file: TextFile | undefined, name: string): Place[] {
  const declaration = file && findValue(file, name);
  return file && declaration ? [placeOfToken(file, declaration.name)] : [];
}
