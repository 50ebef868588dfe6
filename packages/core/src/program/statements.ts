import { tokenizer, tokTypes, type AnyNode } from 'acorn';
import { messageOf } from '../problem';
import { define, synthetic, type Definition } from './definition';
import { originOf } from './generated-names';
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

export function isTooDeep(error: unknown): boolean {
  return /stack (space|size)/.test(messageOf(error));
}

/** The parser recurses, and a very long pipeline is too deep for it. Tokens tell enough. */
function defineByTokens(name: string, code: string): Definition {
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest' })].filter(({ type }) => type === tokTypes.name);
  const references = [...new Set(tokens.map(({ start, end }) => code.slice(start, end)))];
  return synthetic(name, code.trim(), { references, origin: originOf(name) });
}

function parsePiece(piece: string): Definition[] {
  try {
    return defineAll(piece);
  } catch (error) {
    const name = /^var (\S+) = /.exec(piece)?.[1];
    if (name === undefined || !isTooDeep(error)) throw error;
    return [defineByTokens(name, piece)];
  }
}

/**
 * Parses statements piece by piece, cutting where a line starts an Elm definition, so that only text
 * that is not in `known` is parsed and no tree is large. A cut is only a guess: it holds if the piece
 * before it parses. Afterwards `known` holds just these pieces. Throws on a syntax error.
 */
export function parseStatements(code: string, known: ParsedPieces): Definition[] {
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
      parsed ??= parsePiece(piece);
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
