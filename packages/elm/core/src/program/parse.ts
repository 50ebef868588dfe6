import type { AnyNode } from 'acorn';
import { byCodeUnit, fail, messageOf, ok, type Result } from '../base';
import { define, synthetic, type Definition } from './definition';
import { initName, originOf } from './generated-names';
import type { Main, Program } from './program';
import { withLastDeclarations } from './redeclared';
import { defineAll, parseStatements, type ParsedPieces } from './statements';
import { elmCallOf, entriesOf, isFunction, parseJavaScript, walk } from './syntax';

const OPENING = "(function(scope){\n'use strict';";
const CLOSING = '}(this));';
const EXPORT = '_Platform_export';

/** Elm wraps its output in `function (scope)`, and its kernel mentions that parameter. We drop the wrapper. */
const SCOPE = synthetic('scope', 'var scope = {};');

function exportedTree(statement: AnyNode | undefined): AnyNode | undefined {
  const call = statement?.type === 'ExpressionStatement' ? elmCallOf(statement.expression) : undefined;
  return call?.callee.name === EXPORT ? call.args[0] : undefined;
}

/** For output that a postprocessor has formatted anew, or added code around. */
function unwrapByParsing(code: string): Definition[] {
  return parseJavaScript(code).body.flatMap((statement) => {
    let inside: AnyNode[] | undefined;
    walk(statement, (node) => {
      const body = 'body' in node && isFunction(node) ? (node.body as AnyNode) : undefined;
      if (body?.type === 'BlockStatement' && body.body.some(exportedTree)) inside = body.body;
      return !body;
    });
    return defineAll(code, inside ?? [statement]);
  });
}

function unwrap(code: string, known: ParsedPieces | undefined, isCompilerOutput: boolean): Definition[] {
  const text = code.trimEnd();
  if (!text.startsWith(OPENING) || !text.endsWith(CLOSING)) return unwrapByParsing(code);
  return parseStatements(text.slice(OPENING.length, -CLOSING.length), known, isCompilerOutput);
}

/** Turns `{ Page: { Home: { init: main(decoder)(metadata) } } }` into a definition for each main. */
function readMains(code: string, tree: AnyNode, path: string[]): [Main, Definition][] {
  const entries = entriesOf(tree);
  if (!entries) throw new Error(`the argument of ${EXPORT} is not a tree of modules`);
  return entries.flatMap(([key, value]): [Main, Definition][] => {
    if (key !== 'init') return readMains(code, value, [...path, key]);
    const withFlags = value.type === 'CallExpression' ? value.callee : undefined;
    const [decoder] = withFlags?.type === 'CallExpression' ? withFlags.arguments : [];
    if (!decoder) throw new Error(`${path.join('.')}.init is not a main that is given a flags decoder`);
    const module = path.join('.');
    const init = initName(module);
    const { references } = define(value, '');
    const origin = references.map(originOf).find((each) => each?.module === module && each.name === 'main');
    const definition = synthetic(init, `var ${init} = ${code.slice(value.start, value.end)};`, {
      references,
      origin,
    });
    return [[{ module, init, flagsDecoder: code.slice(decoder.start, decoder.end) }, definition]];
  });
}

function cutIntoDefinitions(
  code: string,
  known: ParsedPieces | undefined,
  isCompilerOutput: boolean,
): Program {
  const statements = withLastDeclarations(unwrap(code, known, isCompilerOutput));
  const exporter = statements.findLast(
    ({ names, code }) => names.length === 0 && code.startsWith(`${EXPORT}(`),
  );
  const tree = exporter && exportedTree(parseJavaScript(exporter.code).body[0]);
  if (!exporter || !tree) throw new Error(`it has no call of ${EXPORT}`);
  const mains = readMains(exporter.code, tree, []).sort(([a], [b]) => byCodeUnit(a.module, b.module));
  return {
    definitions: [
      SCOPE,
      ...statements.filter((each) => each !== exporter),
      ...mains.map(([, definition]) => definition),
    ],
    mains: mains.map(([main]) => main),
  };
}

/** What wrote the code. */
export interface Producer {
  compilerVersion: string;
  postprocessor?: string;
}

/** `known` carries work over from the last parse. */
export function parseProgram(
  code: string,
  { compilerVersion, postprocessor }: Producer,
  known?: ParsedPieces,
): Result<Program> {
  try {
    return ok(cutIntoDefinitions(code, known, postprocessor === undefined));
  } catch (error) {
    return fail({
      tag: 'output',
      message: `The output of Elm ${compilerVersion}${postprocessor ? `, after ${postprocessor},` : ''} is not in a form that parcel-elm knows: ${messageOf(error)}.`,
      hints: ['parcel-elm reads the output of Elm 0.19.1, 0.19.2 and 0.19.3.'],
    });
  }
}
