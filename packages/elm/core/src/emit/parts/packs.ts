// How parts are dealt out among modules, so that an edit gives the bundler little to do.
import { getOrAdd, hash, STARTED_MS } from '../../base';
import { print, type Piece, type Printed } from '../print';
import type { SourceLocator } from '../source-locator';
import type { Part } from './parts';

/** Each module costs the bundler time at every edit, and each part in a module when that one changes. */
const SHARED_PACKS = 64;
/** A larger part has a pack to itself. */
const MAX_SHARING_CHARACTERS = 30_000;
const MAX_RECENT_PARTS = 3;

/** A module that exports a list of parts. */
export interface Pack {
  /** The same for packs that do the same. */
  digest: string;
  /** Whether it is the runtime's, which all imports of a group share. */
  isRuntime: boolean;
  print(): Printed;
}

/** An array literal of what the page knows as parts. */
export function listOfParts(parts: Part[]): Piece[] {
  const literalOf = ({ digest, members }: Part): Piece[] => [`{ digest: "${digest}",`, ...members(), '},'];
  return ['[', ...parts.flatMap(literalOf), ']'];
}

export function printWithParts(pieces: Piece[], parts: Part[], locator: SourceLocator | undefined): Printed {
  return print(pieces, locator?.only(parts.flatMap(({ definitions }) => definitions)));
}

/**
 * The parts of the files that were saved last in this run, which are likely to be saved next. They stay out of the packs,
 * so that such a save changes no dependency, and the bundler need not bundle anew.
 */
export function findRecent(parts: Part[]): Part[] {
  const newestFirst = parts
    .filter(({ file }) => file && file.mtimeMs > STARTED_MS)
    .sort((a, b) => (b.file?.mtimeMs ?? 0) - (a.file?.mtimeMs ?? 0))
    .slice(0, MAX_RECENT_PARTS);
  // All of them are sent at each edit.
  return newestFirst.filter(({ size }, index) => index === 0 || size <= MAX_SHARING_CHARACTERS);
}

/** The same for a name in every build. */
function sharedPackOf(name: string): number {
  let sum = 0;
  for (let index = 0; index < name.length; index++) sum = (sum * 31 + name.charCodeAt(index)) % 65_521;
  return sum % SHARED_PACKS;
}

export function intoPacks(
  runtime: Part,
  others: Part[],
  exportValue: string,
  locator: SourceLocator | undefined,
): Pack[] {
  const packOf = (parts: Part[]): Pack => ({
    digest: hash(`${parts.map(({ digest }) => digest).sort()}`),
    isRuntime: parts[0] === runtime,
    print: () => printWithParts([exportValue, ...listOfParts(parts)], parts, locator),
  });
  const groups = new Map<string | number, Part[]>();
  for (const part of others)
    getOrAdd(groups, part.size > MAX_SHARING_CHARACTERS ? part.name : sharedPackOf(part.name), () => []).push(
      part,
    );
  return [[runtime], ...groups.values()].map(packOf);
}
