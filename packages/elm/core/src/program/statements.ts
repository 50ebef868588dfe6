import type { AnyNode } from 'acorn';
import { copyOf } from '../base';
import { define, type Definition } from './definition';
import { withDistinctLabels } from './labels';
import { scanDefinition } from './scan';
import { elmCallOf, nameOf, parseJavaScript, stringOf } from './syntax';

/** The definitions of each piece of text that was parsed before. */
export type ParsedPieces = Map<string, Definition[]>;

/** `console.warn('Compiled in DEV mode...')`, empty statements, and directives such as `'use strict'`. */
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
      // Definitions get reordered, so none may rely on the next one to imply its semicolon.
      return define(each, text.endsWith(';') || each.type === 'FunctionDeclaration' ? text : `${text};`);
    });
}

function parsePiece(piece: string, isCompilerOutput: boolean): Definition[] {
  const scanned = isCompilerOutput ? scanDefinition(piece) : undefined;
  const definitions = scanned ? [scanned] : defineAll(piece);
  return isCompilerOutput ? definitions.map((each) => withDistinctLabels(each)) : definitions;
}

/** The start of the first line after `offset` that looks like the start of an Elm definition, or else the end. */
function nextCut(code: string, offset: number): number {
  const lineBreak = code.indexOf('\nvar $', offset);
  return lineBreak === -1 ? code.length : lineBreak + 1;
}

/**
 * Parses statements piece by piece, so that no tree is large and only text that is not in `known` is parsed.
 * Afterwards `known` holds just these pieces. Throws on a syntax error.
 */
export function parseStatements(
  code: string,
  known: ParsedPieces | undefined,
  isCompilerOutput: boolean,
): Definition[] {
  const used: ParsedPieces = new Map();
  const definitions: Definition[] = [];
  const knownTexts = new Map([...(known ?? [])].map(([text, parsed]) => [parsed, text]));
  let start = 0;
  let minLength = 0;
  while (start < code.length) {
    const end = nextCut(code, start + minLength);
    const slice = code.slice(start, end);
    let parsed = known?.get(slice);
    const piece = known ? ((parsed && knownTexts.get(parsed)) ?? copyOf(slice)) : slice;
    try {
      parsed ??= parsePiece(piece, isCompilerOutput);
    } catch (error) {
      if (end === code.length) throw error;
      // The cut fell inside a statement. Doubling the piece keeps the number of tries small.
      minLength = 2 * slice.length;
      continue;
    }
    if (known) used.set(piece, parsed);
    for (const definition of parsed) definitions.push(definition);
    start = end;
    minLength = 0;
  }
  known?.clear();
  for (const [piece, parsed] of used) known?.set(piece, parsed);
  return definitions;
}
