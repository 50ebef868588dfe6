import { getOrAdd } from '../../../base';
import type { Cell, Thing } from '../flow/values';

/** The fields of a value that lead to stand-ins, each with those that lead on from it. */
export type Paths = Map<string, Paths>;

const MAX_DEPTH = 8;

/** What these cells hold, and what their stand-ins stand for. */
function thingsIn(starts: Cell[]): Set<Thing> {
  const cells = new Set(starts);
  const things = new Set<Thing>();
  // The loop also visits what it adds to the set.
  for (const cell of cells) {
    for (const thing of cell.tracked.isOn ? cell.things : []) {
      things.add(thing);
      if (thing.kind === 'stand-in') cells.add(thing.value);
    }
  }
  return things;
}

/** Nothing if there is no stand-in. Lists and functions are not looked into, since they get theirs computed. */
export function pathsIn(cells: Cell[], depth = 0): Paths | 'too deep' | undefined {
  const things = [...thingsIn(cells)];
  const fields = new Map<string, Cell[]>();
  for (const thing of things) {
    if (thing.kind !== 'structure' || thing.contents) continue;
    for (const [name, cell] of thing.fields)
      if (cell.tracked.isOn) getOrAdd(fields, name, () => []).push(cell);
  }
  if (fields.size > 0 && depth === MAX_DEPTH) return 'too deep';
  const paths: Paths = new Map();
  for (const [name, inner] of fields) {
    const found = pathsIn(inner, depth + 1);
    if (found === 'too deep') return found;
    if (found) paths.set(name, found);
  }
  return paths.size > 0 || things.some(({ kind }) => kind === 'stand-in') ? paths : undefined;
}

export function addPaths(to: Paths, more: Paths): void {
  for (const [name, inner] of more)
    addPaths(
      getOrAdd(to, name, (): Paths => new Map()),
      inner,
    );
}

/**
 * An object literal with a tag, so that the optimizer takes it for a constructor's value and keeps these fields' names.
 * If it were taken for a record, copies of a real one with the same fields would get them in this order.
 */
export function printPaths(paths: Paths): string {
  const entries = [...paths].map(([name, inner]) => `${name}: ${inner.size > 0 ? printPaths(inner) : 0}`);
  return `{$: 0, ${entries.sort().join(', ')}}`;
}
