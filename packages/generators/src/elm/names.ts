import { byCodeUnit, capitalize, fail, ok, type Place, type Result } from '@elm-parcel/core/base';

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

function spell(letter: string): string {
  const plain = SPELLINGS[letter.toLowerCase()];
  if (plain === undefined) return `u${letter.codePointAt(0)?.toString(16)}`;
  return letter === letter.toLowerCase() ? plain : plain.toUpperCase();
}

/**
 * The one rule from a key to an Elm name. Only a reserved name gets an underscore, so generated code can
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
  return RESERVED.has(name) || alsoReserved.includes(name) ? `${name}_` : name;
}

export interface Keyed {
  key: string;
  place(): Place;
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
    if (rival) {
      return fail({
        tag: 'generate',
        message: `${JSON.stringify(rival.key)} and ${JSON.stringify(item.key)} would both be named ${name} in Elm.`,
        places: [item.place(), rival.place()],
        hints: ['Rename one of them.'],
      });
    }
    named.set(name, item);
  }
  return ok(new Map([...named].sort(([a], [b]) => byCodeUnit(a, b))));
}
