// A snapshot of a Value calls only the getters that a decoder may name. That decoder can be in a chunk which has not
// arrived, so the shell gets the names. A Bloom filter holds each in nine bits.
import type { Program } from '../../program';
import { findDecodedNames } from './decoded-names';

/** A string that is a name, or a path of names. A match too many only makes the page read one more field. */
const NAMES = /'([\w$.]+)'/g;

const BITS_FOR_A_NAME = 9;
const BITS_IN_A_CHARACTER = 6;
const FIRST_CHARACTER = 48;
const MIN_FILTER_CHARACTERS = 31;

/** As `_Lazy_isNamed` in the page package. */
function hashesOf(name: string): number[] {
  let hash = 0;
  return [1, 2, 3, 4, 5, 6].map((round) => {
    for (let index = 0; index < name.length; index++)
      hash = (hash * 8191 + name.charCodeAt(index) * round) % 2147483647;
    return hash;
  });
}

function namesIn(program: Program): Set<string> {
  const { strings, definitions } = findDecodedNames(program);
  const paths = [...strings];
  for (const { origin, code } of definitions)
    if (origin) for (const [, path = ''] of code.matchAll(NAMES)) paths.push(path);
  return new Set([...strings, ...paths.flatMap((path) => path.split('.'))]);
}

export function fieldNameFilterOf(program: Program): string {
  const names = namesIn(program);
  const filter = new Array<number>(
    MIN_FILTER_CHARACTERS + Math.ceil((names.size * BITS_FOR_A_NAME) / BITS_IN_A_CHARACTER),
  ).fill(0);
  for (const hash of [...names].flatMap(hashesOf)) {
    const bit = hash % (filter.length * BITS_IN_A_CHARACTER);
    const index = Math.floor(bit / BITS_IN_A_CHARACTER);
    filter[index] = (filter[index] ?? 0) | (1 << (bit % BITS_IN_A_CHARACTER));
  }
  return filter.map((bits) => String.fromCharCode(FIRST_CHARACTER + bits)).join('');
}
