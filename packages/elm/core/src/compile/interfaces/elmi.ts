// Reads an .elmi file: the types that the compiler worked out for a module. They are exact, and need no annotations.
// The format is that of Haskell's Data.Binary in 0.19.1 and 0.19.2. Elm 0.19.3 has a more compact, little-endian one.
import { byCodeUnit } from '../../base';
import { substitute, type ElmType, type ModuleInterface, type TypeName, type Union } from './types';

const VISIBILITIES = ['open', 'opaque', 'private'] as const;
const LAYOUTS = ['tagged', 'enum', 'unboxed'] as const;

abstract class Reader {
  #offset = 0;
  constructor(readonly data: Buffer) {}

  /** The length of a map, or of a list that can be long. */
  protected abstract size(): number;
  /** A small number, such as the length of a list of arguments. */
  protected abstract shortSize(): number;
  protected abstract variable(): string;
  /** The types whose tags differ between the formats. */
  protected abstract compound(tag: number): ElmType;

  protected take(length: number): number {
    this.#offset += length;
    return this.#offset - length;
  }

  protected byte(): number {
    return this.data.readUInt8(this.take(1));
  }

  protected name(): string {
    const start = this.take(this.byte());
    return this.data.toString('utf8', start, this.#offset);
  }

  protected times<T>(count: number, item: () => T): T[] {
    if (count > this.data.length) throw new RangeError('not an interface file');
    return Array.from({ length: count }, item);
  }

  protected choice<T>(choices: readonly T[]): T {
    const chosen = choices[this.byte()];
    if (chosen === undefined) throw new RangeError('not an interface file');
    return chosen;
  }

  protected byName<T>(item: () => T): [string, T][] {
    return this.times(this.size(), () => [this.name(), item()]);
  }

  protected types(count = this.shortSize()): ElmType[] {
    return this.times(count, () => this.type());
  }

  protected typeName(): TypeName {
    return { package: this.#package(), module: this.name(), name: this.name() };
  }

  protected alias(): ElmType {
    this.typeName();
    const args = this.times(this.shortSize(), (): [string, ElmType] => [this.variable(), this.type()]);
    const isFilledIn = this.byte() === 1;
    return isFilledIn ? this.type() : substitute(this.type(), new Map(args));
  }

  protected type(): ElmType {
    const tag = this.byte();
    if (tag === 0) return { kind: 'function', from: this.type(), to: this.type() };
    if (tag === 1) return { kind: 'variable', name: this.variable() };
    if (tag === 3) return { kind: 'tuple', items: [] };
    if (tag !== 2) return this.compound(tag);
    const fields = this.byName(() => {
      this.take(2); // Its place in the source.
      return this.type();
    }).sort(([a], [b]) => byCodeUnit(a, b));
    return { kind: 'record', fields, extends: this.byte() ? this.variable() : undefined };
  }

  #variables(): string[] {
    return this.times(this.shortSize(), () => this.variable());
  }

  #quantified(): ElmType {
    this.#variables();
    return this.type();
  }

  #union(visibility: Union['visibility']): Union {
    const variables = this.#variables();
    const constructors = this.byName(() => {
      this.take(16); // Its index and its number of arguments.
      return this.types();
    }).map(([name, args]) => ({ name, args }));
    this.take(8); // The number of constructors.
    return { visibility, variables, constructors, layout: this.choice(LAYOUTS) };
  }

  #package(): string {
    return `${this.name()}/${this.name()}`;
  }

  module(): ModuleInterface {
    this.#package();
    const values = new Map(this.byName(() => this.#quantified()));
    const unions = new Map(this.byName(() => this.#union(this.choice(VISIBILITIES))));
    this.byName(() => [this.byte(), this.#quantified()]); // Aliases.
    this.byName(() => [this.name(), this.#quantified(), this.byte(), this.shortSize()]); // Operators.
    return { values, unions };
  }

  /** A module that the project cannot import, since it is hidden or its package is an indirect dependency. */
  #hiddenModule(): ModuleInterface {
    this.#package();
    const unions = new Map(this.byName(() => this.#union('private')));
    this.byName(() => this.#quantified());
    return { values: new Map(), unions };
  }

  dependencies(): Map<string, ModuleInterface> {
    const entry = (): [string, ModuleInterface] => [
      `${this.#package()}:${this.name()}`,
      this.byte() === 0 ? this.module() : this.#hiddenModule(),
    ];
    return new Map(this.times(this.size(), entry));
  }

  get atEnd(): boolean {
    return this.#offset === this.data.length;
  }
}

class BigEndianReader extends Reader {
  protected size(): number {
    return Number(this.data.readBigUInt64BE(this.take(8)));
  }
  protected shortSize(): number {
    return this.size();
  }
  protected variable(): string {
    return this.name();
  }
  protected compound(tag: number): ElmType {
    if (tag === 4) return { kind: 'tuple', items: [...this.types(2), ...this.types(this.byte())] };
    if (tag === 5) return this.alias();
    return { kind: 'named', type: this.typeName(), args: tag === 6 ? this.types() : this.types(tag - 7) };
  }
}

class LittleEndianReader extends Reader {
  protected size(): number {
    return this.data.readUInt32LE(this.take(4));
  }
  protected shortSize(): number {
    return this.byte();
  }
  protected variable(): string {
    const name = this.name();
    this.byte(); // Its constraint, which the name tells too.
    return name;
  }
  protected compound(tag: number): ElmType {
    if (tag === 4 || tag === 5) return { kind: 'tuple', items: this.types(tag - 2) };
    if (tag === 6) return this.alias();
    if (tag === 7) return { kind: 'named', type: this.typeName(), args: this.types() };
    throw new RangeError('not an interface file');
  }
}

/** Nothing if the file is in neither format. */
function inEitherFormat<T>(data: Buffer, read: (reader: Reader) => T): T | undefined {
  for (const reader of [new BigEndianReader(data), new LittleEndianReader(data)]) {
    try {
      const value = read(reader);
      if (reader.atEnd) return value;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}

export function readElmi(data: Buffer): ModuleInterface | undefined {
  return inEitherFormat(data, (reader) => reader.module());
}

/** Reads i.dat, which holds the interfaces of all packages. The keys look like `elm/core:Result`. */
export function readDependencyInterfaces(data: Buffer): Map<string, ModuleInterface> | undefined {
  return inEitherFormat(data, (reader) => reader.dependencies());
}
