// registry.dat lists the versions of every package. Elm takes no other, even if it has their files.
import { byCodeUnit } from '../../../base';
import { isCompact, readWhole, type Cursor, type Format } from '../../binary/cursor';
import { comparePackages } from '../../binary/name-order';

export interface Registry {
  /** How many releases Elm has heard of. It asks the server for those after them, so ours must not count. */
  count: number;
  versions: Map<string, string[]>;
}

/** Starts a version whose numbers take two bytes each. */
const LARGE = 255;

function readVersion(cursor: Cursor): string {
  const first = cursor.byte();
  const numbers =
    first === LARGE ? cursor.list(3, () => cursor.twoBytes()) : [first, cursor.byte(), cursor.byte()];
  return numbers.join('.');
}

export function readRegistry(bytes: Uint8Array, format: Format): Registry | undefined {
  return readWhole(bytes, format, (cursor) => {
    const count = cursor.int();
    const entries = cursor.list(cursor.size(), (): [string, string[]] => [
      cursor.packageName(),
      [readVersion(cursor), ...cursor.list(cursor.size(), () => readVersion(cursor))],
    ]);
    return { count, versions: new Map(entries) };
  });
}

function newestFirst(a: string, b: string): number {
  const padded = (version: string): string => version.replace(/\d+/g, (digits) => digits.padStart(5, '0'));
  return byCodeUnit(padded(b), padded(a));
}

export function writeRegistry({ count, versions }: Registry, format: Format): Uint8Array {
  const number = (value: number, length: number): number[] => {
    const bytes = Array.from({ length }, (_, index) => Math.floor(value / 256 ** index) % 256);
    return isCompact(format) ? bytes : bytes.reverse();
  };
  const size = (value: number): number[] => number(value, isCompact(format) ? 4 : 8);
  const name = (text: string): number[] => [Buffer.byteLength(text), ...Buffer.from(text)];
  const version = (text: string): number[] => {
    const [major = 0, minor = 0, patch = 0] = text.split('.').map(Number);
    const isSmall = major < LARGE && minor <= LARGE && patch <= LARGE;
    return isSmall
      ? [major, minor, patch]
      : [LARGE, ...[major, minor, patch].flatMap((each) => number(each, 2))];
  };
  const entries = [...versions]
    .sort(([a], [b]) => comparePackages(a, b))
    .flatMap(([packageName, known]) => {
      const [newest = [], ...older] = known.toSorted(newestFirst).map(version);
      return [...packageName.split('/').flatMap(name), ...newest, ...size(older.length), ...older.flat()];
    });
  return Uint8Array.from([...number(count, 8), ...size(versions.size), ...entries]);
}
