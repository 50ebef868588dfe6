// The caches of Elm 0.19.1 and 0.19.2 are written by Haskell's Data.Binary, which is big-endian. Elm 0.19.3 has a more
// compact, little-endian format.
import type { ModuleName } from '../../base';

export const FORMATS = ['0.19.1', '0.19.2', '0.19.3'] as const;

/** The release of Elm that wrote a file. */
export type Format = (typeof FORMATS)[number];

export function isCompact(format: Format): boolean {
  return format === '0.19.3';
}

/** A type or a value of any package. */
export interface FullName {
  package: string;
  module: ModuleName;
  name: string;
}

/** The bytes of a Haskell `Int`, in every format. */
export const INT_BYTES = 8;

/** Reads the pieces that all those files are made of. It throws a `RangeError` where the data cannot be such a file. */
export class Cursor {
  readonly isCompact: boolean;
  /** Private, since users of `compile()` load these declarations, and may lack those of Node. */
  readonly #buffer: Buffer;

  constructor(
    readonly data: Uint8Array,
    readonly format: Format,
    public offset = 0,
  ) {
    this.isCompact = isCompact(format);
    this.#buffer = Buffer.from(data.buffer, data.byteOffset, data.length);
  }

  /** Moves on, and gives the offset that it had. */
  skip(length: number): number {
    if (length > this.data.length - this.offset) this.refuse();
    this.offset += length;
    return this.offset - length;
  }

  byte(): number {
    return this.data[this.offset++] ?? this.refuse();
  }

  /** The length of a map, or of a list that can be long. */
  size(): number {
    const size = this.isCompact ? this.#buffer.readUInt32LE(this.skip(4)) : this.int();
    return size > this.data.length ? this.refuse() : size;
  }

  /** A small number, such as the length of a list of arguments. */
  shortSize(): number {
    return this.isCompact ? this.byte() : this.size();
  }

  twoBytes(): number {
    const start = this.skip(2);
    return this.isCompact ? this.#buffer.readUInt16LE(start) : this.#buffer.readUInt16BE(start);
  }

  int(): number {
    const start = this.skip(INT_BYTES);
    const data = this.#buffer;
    if (this.isCompact) return data.readUInt32LE(start) + data.readUInt32LE(start + 4) * 2 ** 32;
    return data.readUInt32BE(start) * 2 ** 32 + data.readUInt32BE(start + 4);
  }

  name(): string {
    const start = this.skip(this.byte());
    return this.#buffer.toString('utf8', start, this.offset);
  }

  skipNames(count = 1): void {
    for (let index = 0; index < count; index++) this.skip(this.byte());
  }

  packageName(): string {
    return `${this.name()}/${this.name()}`;
  }

  fullName(): FullName {
    return { package: this.packageName(), module: this.name(), name: this.name() };
  }

  skipFullName(): void {
    this.skipNames(4);
  }

  choice<T>(choices: readonly T[]): T {
    return choices[this.byte()] ?? this.refuse();
  }

  list<T>(count: number, item: () => T): T[] {
    return Array.from({ length: count }, item);
  }

  byName<T>(item: () => T): [string, T][] {
    return this.list(this.size(), () => [this.name(), item()]);
  }

  refuse(): never {
    throw new RangeError("not a file of the compiler's cache");
  }
}

/** Nothing unless `read` takes the whole file. Overflowing the stack counts as failing. */
export function readWhole<T>(data: Uint8Array, format: Format, read: (cursor: Cursor) => T): T | undefined {
  const cursor = new Cursor(data, format);
  try {
    const value = read(cursor);
    return cursor.offset === data.length ? value : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
