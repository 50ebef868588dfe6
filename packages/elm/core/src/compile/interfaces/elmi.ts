// Reads an .elmi file: the types that the compiler worked out for a module. They are exact, and need no annotations.
import { once } from '../../base';
import { Cursor, INT_BYTES, readWhole } from '../binary/cursor';
import { readType, readTypes, readVariables, skipType, type WrittenType } from '../binary/written-types';
import { expand, type ModuleInterface, type Union, type WrittenAlias } from './types';

const VISIBILITIES = ['open', 'opaque', 'private'] as const;
const LAYOUTS = ['tagged', 'enum', 'unboxed'] as const;

/** A type after the list of its variables. */
function readQuantified(cursor: Cursor): WrittenAlias {
  return { variables: readVariables(cursor), meaning: readType(cursor) };
}

function skipQuantified(cursor: Cursor): void {
  readVariables(cursor);
  skipType(cursor);
}

/** Passes over such a type, and gives a function that reads it. */
function deferQuantified(cursor: Cursor): () => WrittenAlias {
  const { data, format, offset } = cursor;
  skipQuantified(cursor);
  return once(() => readQuantified(new Cursor(data, format, offset)));
}

function readUnion(cursor: Cursor, visibility: Union['visibility']): Union<WrittenType> {
  const variables = readVariables(cursor);
  const constructors = cursor.byName(() => {
    cursor.skip(2 * INT_BYTES); // Its index and its number of arguments.
    return readTypes(cursor);
  });
  cursor.skip(INT_BYTES); // The number of constructors.
  const layout = cursor.choice(LAYOUTS);
  return {
    visibility,
    variables,
    constructors: constructors.map(([name, args]) => ({ name, args })),
    layout,
  };
}

function expandUnion(union: Union<WrittenType>): Union {
  const constructors = union.constructors.map(({ name, args }) => ({ name, args: args.map(expand) }));
  return { ...union, constructors };
}

type Deferred = [name: string, read: () => WrittenAlias][];

function interfaceOf(
  values: Deferred,
  unions: [string, Union<WrittenType>][],
  aliases: Deferred,
): ModuleInterface {
  const aliasesByName = new Map(aliases);
  return {
    values: once(() => new Map(values.map(([name, read]) => [name, expand(read().meaning)]))),
    unions: once(() => new Map(unions.map(([name, union]) => [name, expandUnion(union)]))),
    writtenUnions: new Map(unions),
    writtenAlias: (name) => aliasesByName.get(name)?.(),
  };
}

function readAfterValues(cursor: Cursor, values: Deferred): ModuleInterface {
  const unions = cursor.byName(() => readUnion(cursor, cursor.choice(VISIBILITIES)));
  const aliases = cursor.byName(() => {
    cursor.byte(); // Whether it is exposed.
    return deferQuantified(cursor);
  });
  cursor.byName(() => [cursor.name(), skipQuantified(cursor), cursor.byte(), cursor.shortSize()]); // Operators.
  return interfaceOf(values, unions, aliases);
}

function readModule(cursor: Cursor): ModuleInterface {
  cursor.packageName();
  return readAfterValues(
    cursor,
    cursor.byName(() => deferQuantified(cursor)),
  );
}

/** A module that the project cannot import, since it is hidden or its package is an indirect dependency. */
function readHiddenModule(cursor: Cursor): ModuleInterface {
  cursor.packageName();
  const unions = cursor.byName(() => readUnion(cursor, 'private'));
  const aliases = cursor.byName(() => deferQuantified(cursor));
  return interfaceOf([], unions, aliases);
}

/** Elm 0.19.2 writes interfaces as 0.19.1 does. */
function inEitherFormat<T>(data: Uint8Array, read: (cursor: Cursor) => T): T | undefined {
  return readWhole(data, '0.19.1', read) ?? readWhole(data, '0.19.3', read);
}

export function readElmi(data: Uint8Array): ModuleInterface | undefined {
  return inEitherFormat(data, readModule);
}

export interface ElmiBytes {
  /** The type of each value. */
  values: Map<string, Uint8Array>;
  /** Custom types, aliases and operators. */
  rest: Uint8Array;
}

export function readElmiBytes(data: Uint8Array): ElmiBytes | undefined {
  return inEitherFormat(data, (cursor) => {
    const bytesOf = (pass: (cursor: Cursor) => unknown): Uint8Array => {
      const start = cursor.offset;
      pass(cursor);
      return data.subarray(start, cursor.offset);
    };
    cursor.packageName();
    const values = new Map(cursor.byName(() => bytesOf(skipQuantified)));
    return { values, rest: bytesOf(() => readAfterValues(cursor, [])) };
  });
}

/** Reads i.dat, which holds the interfaces of all packages. The keys look like `elm/core:Result`. */
export function readDependencyInterfaces(data: Uint8Array): Map<string, ModuleInterface> | undefined {
  return inEitherFormat(data, (cursor) => {
    const entry = (): [string, ModuleInterface] => [
      `${cursor.packageName()}:${cursor.name()}`,
      cursor.byte() === 0 ? readModule(cursor) : readHiddenModule(cursor),
    ];
    return new Map(cursor.list(cursor.size(), entry));
  });
}
