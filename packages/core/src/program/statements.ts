import type { AnyNode } from 'acorn';
import { define, type Definition } from './definition';
import { scanDefinition } from './scan';
import { elmCallOf, nameOf, parseJavaScript, stringOf } from './syntax';

/** The definitions of each piece of text that was parsed before. */
export type ParsedPieces = Map<string, Definition[]>;

/** `console.warn('Compiled in DEV mode...')`, and what says nothing at all. */
function isNoise(statement: AnyNode): boolean {
  if (statement.type !== 'ExpressionStatement') return statement.type === 'EmptyStatement';
  const { expression } = statement;
  if (expression.type !== 'CallExpression' || elmCallOf(expression))
    return stringOf(expression) !== undefined;
  const onConsole =
    expression.callee.type === 'MemberExpression' && nameOf(expression.callee.object) === 'console';
  return onConsole && /^Compiled in \w+ mode/.test(stringOf(expression.arguments[0]) ?? '');
}

export function defineAll(code: string, statements: AnyNode[] = parseJavaScript(code).body): Definition[] {
  return statements
    .filter((each) => !isNoise(each))
    .map((each) => {
      const text = code.slice(each.start, each.end);
      // The next statement may be another one than before, so no semicolon can be left implied.
      return define(each, text.endsWith(';') || each.type === 'FunctionDeclaration' ? text : `${text};`);
    });
}

function parsePiece(piece: string, isCompilers: boolean): Definition[] {
  const scanned = isCompilers ? scanDefinition(piece) : undefined;
  return scanned ? [scanned] : defineAll(piece);
}

/**
 * Parses statements piece by piece, cutting where a line starts an Elm definition, so that only text
 * that is not in `known` is parsed and no tree is large. A cut is only a guess: it holds if the piece
 * before it parses. Afterwards `known` holds just these pieces. Throws on a syntax error.
 * `isCompilers` tells that the code is just as the compiler wrote it.
 */
export function parseStatements(code: string, known: ParsedPieces, isCompilers: boolean): Definition[] {
  const used: ParsedPieces = new Map();
  const definitions: Definition[] = [];
  const copies = new Map([...known].map(([text, parsed]) => [parsed, text]));
  for (let start = 0, reach = 0; start < code.length;) {
    const end = code.indexOf('\nvar $', start + reach) + 1 || code.length;
    const slice = code.slice(start, end);
    let parsed = known.get(slice);
    // A slice that is kept would keep the whole output in memory.
    const piece = (parsed && copies.get(parsed)) ?? Buffer.from(slice).toString();
    try {
      parsed ??= parsePiece(piece, isCompilers);
    } catch (error) {
      if (end === code.length) throw error;
      reach = 2 * slice.length;
      continue;
    }
    used.set(piece, parsed);
    for (const definition of parsed) definitions.push(definition);
    [start, reach] = [end, 0];
  }
  known.clear();
  for (const [piece, parsed] of used) known.set(piece, parsed);
  return definitions;
}
