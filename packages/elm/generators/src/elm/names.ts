import {
  byCodeUnit,
  capitalize,
  fail,
  hash,
  ok,
  type Place,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';

const RESERVED = new Set(
  'as case else exposing if import in infix let main module of port then type where'.split(' '),
);

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** The compiler's caches store a name's length in one byte. */
const LONGEST_NAME = 255;
const CHARACTERS_BEFORE_DIGEST = 60;

/** A name that tells this key from others with the same words. */
export function withDigest(name: string, key: string): string {
  return `${name.slice(0, CHARACTERS_BEFORE_DIGEST)}_${hash(key).slice(0, 6)}`;
}

/** For a second function of the same key. No key's own name has an underscore before a word. */
export function twinName(name: string, suffix: string): string {
  const twin = `${name}_${suffix}`;
  return twin.length > LONGEST_NAME ? `${withDigest(name, name)}_${suffix}` : twin;
}

function spell(letter: string): string {
  const plain = SPELLINGS[letter.toLowerCase()];
  if (plain === undefined) return `u${letter.codePointAt(0)?.toString(16)}`;
  return letter === letter.toLowerCase() ? plain : plain.toUpperCase();
}

/**
 * The one rule from a key to an Elm name. Only a reserved name ends in an underscore, so generated code can
 * name its own variables `like_`, and never shadow one of these.
 */
export function elmName(key: string, alsoReserved: string[] = []): string {
  const words =
    key
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word).replace(/[^a-zA-Z\d]/gu, spell))
    .map(capitalize)
    .join('');
  const name = /^[A-Z]/.test(joined) ? joined.charAt(0).toLowerCase() + joined.slice(1) : `n${joined}`;
  if (name.length > LONGEST_NAME) return withDigest(name, key);
  return RESERVED.has(name) || alsoReserved.includes(name) ? `${name}_` : name;
}

export interface Keyed {
  key: string;
  place(): Place;
}

export function nameClashProblem(first: Keyed, second: Keyed, name: string): Problem {
  const places = [second.place(), first.place()];
  const key = JSON.stringify(first.key);
  if (first.key === second.key)
    return { tag: 'generate', message: `${key} is given twice.`, places, hints: ['Keep one of them.'] };
  const message = `${key} and ${JSON.stringify(second.key)} would both be named ${name} in Elm.`;
  return { tag: 'generate', message, places, hints: ['Rename one of them.'] };
}

/** Names each item, and sorts them by name. Two with the same name are an error that shows both. */
export function nameAll<Item extends Keyed>(
  items: Item[],
  alsoReserved: string[] = [],
): Result<Map<string, Item>> {
  const named = new Map<string, Item>();
  for (const item of items) {
    const name = elmName(item.key, alsoReserved);
    const rival = named.get(name);
    if (rival) return fail(nameClashProblem(rival, item, name));
    named.set(name, item);
  }
  return ok(new Map([...named].sort(([a], [b]) => byCodeUnit(a, b))));
}
