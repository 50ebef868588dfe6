// Finds where a piece of compiled code ends. Only the compiler ever gives it a meaning.
import { INT_BYTES, type Cursor } from '../binary/cursor';

/** Passes over one field. */
export type Skip = (cursor: Cursor) => unknown;

export const listOf =
  (...item: Skip[]): Skip =>
  (cursor) => {
    for (let left = cursor.size(); left > 0; left--) for (const skip of item) skip(cursor);
  };

const maybe =
  (skip: Skip): Skip =>
  (cursor) =>
    cursor.byte() && skip(cursor);

/** A byte tells which of the variants follows. Each is a list of fields. */
function oneOf(variants: Skip[][]): Skip {
  return (cursor) => {
    for (const skip of cursor.choice(variants)) skip(cursor);
  };
}

/** For what Elm 0.19.2 changed. */
const byRelease =
  (first: Skip, later: Skip): Skip =>
  (cursor) =>
    cursor.format === '0.19.1' ? first(cursor) : later(cursor);

const bytes =
  (count: number): Skip =>
  (cursor) =>
    cursor.skip(count);

export const int = bytes(INT_BYTES);
export const name: Skip = (cursor) => cursor.skipNames();
const byte = bytes(1);
const moduleName: Skip = (cursor) => cursor.skipNames(3);
const fullName: Skip = (cursor) => cursor.skipFullName();
const string: Skip = (cursor) => cursor.skip(cursor.size());
const blob: Skip = (cursor) => cursor.skip(cursor.int());
const region = byRelease(bytes(8), bytes(16));

/** The first byte of a UTF-8 character starts with as many ones as it has bytes, unless it is the only one. */
const utf8Character: Skip = (cursor) => cursor.skip(Math.max(0, Math.clz32(~(cursor.byte() << 24)) - 1));

const character = byRelease(string, utf8Character);

export function expression(cursor: Cursor): void {
  for (const skip of cursor.choice(cursor.isCompact ? COMPACT_EXPRESSIONS : CLASSIC_EXPRESSIONS))
    skip(cursor);
}

const path: Skip = oneOf([
  [int, (cursor) => path(cursor)],
  [name, (cursor) => path(cursor)],
  [(cursor) => path(cursor)],
  [name],
]);

const testedPath: Skip = oneOf([[int, (cursor) => testedPath(cursor)], [(cursor) => testedPath(cursor)], []]);

/** A constructor, `::`, `[]`, a tuple, or a literal. */
const test = oneOf([[fullName, int, int, byte], [], [], [], [character], [string], [int], [byte]]);

const branch = oneOf([[expression], [int]]);

function decisions(cursor: Cursor): void {
  DECISIONS(cursor);
}

/** A branch, a chain of tests, or a switch. */
const DECISIONS = oneOf([
  [branch],
  [listOf(testedPath, test), decisions, decisions],
  [testedPath, listOf(test, decisions), decisions],
]);

/** A plain one, or a function that calls itself last. */
export const localDefinition = oneOf([
  [name, expression],
  [name, listOf(name), expression],
]);

/** By their tags, and under the compiler's names for them. */
const SHARED_EXPRESSIONS = {
  Bool: [byte],
  Chr: [character],
  Str: [string],
  Int: [int],
  Float: [name],
  VarLocal: [name],
  VarGlobal: [fullName],
  VarEnum: [fullName, int],
  VarBox: [fullName],
  VarCycle: [fullName],
  VarDebug: [name, moduleName, region, maybe(name)],
  VarKernel: [name, name],
  List: [listOf(expression)],
  Function: [listOf(name), expression],
  Call: [expression, listOf(expression)],
  TailCall: [name, listOf(name, expression)],
  If: [listOf(expression, expression), expression],
  Let: [localDefinition, expression],
  Destruct: [name, path, expression],
  Case: [name, name, decisions, listOf(int, expression)],
  Accessor: [name],
  Access: [expression, name],
  Update: [expression, listOf(name, expression)],
  Record: [listOf(name, expression)],
  Unit: [],
} satisfies Record<string, Skip[]>;

export const UNIT_TAG = Object.keys(SHARED_EXPRESSIONS).indexOf('Unit');

const SHADER = [blob, listOf(name), listOf(name)];

const CLASSIC_EXPRESSIONS: Skip[][] = [
  ...Object.values(SHARED_EXPRESSIONS),
  [expression, expression, maybe(expression)],
  SHADER,
];

const COMPACT_EXPRESSIONS: Skip[][] = [
  ...Object.values(SHARED_EXPRESSIONS),
  [expression, expression],
  [expression, expression, expression],
  SHADER,
];

/** Text, a name of Elm's or of a kernel's, a field, a number, or a mark of a mode. */
export const pieceOfKernel = oneOf([[blob], [fullName], [name, name], [name], [int], [int], [], []]);
