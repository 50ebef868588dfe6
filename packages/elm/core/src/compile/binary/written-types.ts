// Types as the compiler's caches hold them.
import type { Cursor, FullName } from './cursor';

/** Aliases keep their names, and fields the order of the source. */
export type WrittenType =
  | { kind: 'function'; from: WrittenType; to: WrittenType }
  | { kind: 'variable'; name: string }
  | { kind: 'record'; fields: [string, WrittenType][]; extends?: string }
  /** Unit has no items. */
  | { kind: 'tuple'; items: WrittenType[] }
  | { kind: 'named'; type: FullName; args: WrittenType[] }
  /** Unless `isFilledIn`, the meaning still has the alias's variables in place of the arguments. */
  | {
      kind: 'alias';
      type: FullName;
      args: [string, WrittenType][];
      meaning: WrittenType;
      isFilledIn: boolean;
    };

const SHAPES = {
  classic: ['function', 'variable', 'record', 'unit', 'tuple', 'alias', 'named'],
  compact: ['function', 'variable', 'record', 'unit', 'pair', 'triple', 'alias', 'named'],
} as const;

/** In the classic format, a tag from here on is that of a named type, and also tells the number of its arguments. */
const FIRST_COUNTING_TAG = SHAPES.classic.length;

const FIELD_INDEX_BYTES = 2;

type Shape = (typeof SHAPES)[keyof typeof SHAPES][number];

function shapeOf(cursor: Cursor, tag: number): Shape {
  return cursor.isCompact ? (SHAPES.compact[tag] ?? cursor.refuse()) : (SHAPES.classic[tag] ?? 'named');
}

function argumentCount(cursor: Cursor, tag: number): number {
  return !cursor.isCompact && tag >= FIRST_COUNTING_TAG ? tag - FIRST_COUNTING_TAG : cursor.shortSize();
}

function readVariable(cursor: Cursor): string {
  const name = cursor.name();
  // Its constraint, which the name tells too.
  if (cursor.isCompact) cursor.byte();
  return name;
}

export function readVariables(cursor: Cursor): string[] {
  return cursor.list(cursor.shortSize(), () => readVariable(cursor));
}

export function readTypes(cursor: Cursor, count = cursor.shortSize()): WrittenType[] {
  return cursor.list(count, () => readType(cursor));
}

function readRecord(cursor: Cursor): WrittenType {
  const indexed = cursor.byName(() => ({ index: cursor.twoBytes(), type: readType(cursor) }));
  indexed.sort(([, a], [, b]) => a.index - b.index);
  const fields = indexed.map(([name, { type }]): [string, WrittenType] => [name, type]);
  return { kind: 'record', fields, extends: cursor.byte() ? readVariable(cursor) : undefined };
}

function readAlias(cursor: Cursor): WrittenType {
  const type = cursor.fullName();
  const args = cursor.list(cursor.shortSize(), (): [string, WrittenType] => [
    readVariable(cursor),
    readType(cursor),
  ]);
  const isFilledIn = cursor.byte() === 1;
  return { kind: 'alias', type, args, isFilledIn, meaning: readType(cursor) };
}

export function readType(cursor: Cursor): WrittenType {
  const tag = cursor.byte();
  switch (shapeOf(cursor, tag)) {
    case 'function':
      return { kind: 'function', from: readType(cursor), to: readType(cursor) };
    case 'variable':
      return { kind: 'variable', name: readVariable(cursor) };
    case 'record':
      return readRecord(cursor);
    case 'unit':
      return { kind: 'tuple', items: [] };
    case 'pair':
      return { kind: 'tuple', items: readTypes(cursor, 2) };
    case 'triple':
      return { kind: 'tuple', items: readTypes(cursor, 3) };
    case 'tuple':
      return { kind: 'tuple', items: [...readTypes(cursor, 2), ...readTypes(cursor, cursor.byte())] };
    case 'alias':
      return readAlias(cursor);
    case 'named':
      return { kind: 'named', type: cursor.fullName(), args: readTypes(cursor, argumentCount(cursor, tag)) };
  }
}

function skipVariable(cursor: Cursor): void {
  cursor.skip(cursor.byte() + (cursor.isCompact ? 1 : 0));
}

function skipTypes(cursor: Cursor, count: number): void {
  for (let index = 0; index < count; index++) skipType(cursor);
}

/** Every use of an alias repeats all that it means. So the types of one module's values can take megabytes. */
export function skipType(cursor: Cursor): void {
  const tag = cursor.byte();
  switch (shapeOf(cursor, tag)) {
    case 'function':
    case 'pair':
      return skipTypes(cursor, 2);
    case 'variable':
      return skipVariable(cursor);
    case 'record':
      for (let left = cursor.size(); left > 0; left--) {
        cursor.skip(cursor.byte() + FIELD_INDEX_BYTES);
        skipType(cursor);
      }
      if (cursor.byte()) skipVariable(cursor);
      return;
    case 'unit':
      return;
    case 'triple':
      return skipTypes(cursor, 3);
    case 'tuple':
      skipTypes(cursor, 2);
      return skipTypes(cursor, cursor.byte());
    case 'alias':
      cursor.skipFullName();
      for (let left = cursor.shortSize(); left > 0; left--) {
        skipVariable(cursor);
        skipType(cursor);
      }
      cursor.byte();
      return skipType(cursor);
    case 'named':
      cursor.skipFullName();
      return skipTypes(cursor, argumentCount(cursor, tag));
  }
}
