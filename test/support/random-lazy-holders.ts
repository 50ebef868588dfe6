// The types that a random table's values can be nested in.
import type { Random } from './random';
import { INT, Level, SIMPLE_TYPES, type ValueType } from './random-lazy-types';

const { opaque, equatable, comparable } = Level;

/** Its level, and whether it fits a port, are the most that it allows: its part can lower them. */
const HOLDERS: ((part: string) => Omit<ValueType, 'part'>)[] = [
  (part) => ({
    annotation: `(Entry ${part})`,
    level: equatable,
    fitsPort: true,
    make: (n, item) => (n % 2 ? `{ key = ${n}, item = ${item} }` : `(Entry ${n} ${item})`),
    uses: [
      (v) => `(.item ${v})`,
      (v) => `((\\r# -> r#.item) ${v})`,
      (v) => `(withKey 9 ${v}).item`,
      (v) => `(let r# = ${v} in { r# | key = r#.key + 1 }).item`,
      (v, spare) => `(withItem (.item ${v}) (Entry 0 ${spare})).item`,
    ],
  }),
  (part) => ({
    annotation: `( Int, ${part} )`,
    level: comparable,
    fitsPort: true,
    make: (n, item) => `( ${n}, ${item} )`,
    uses: [
      (v) => `(Tuple.second ${v})`,
      (v) => `(let ( _, t# ) = ${v} in t#)`,
      (v) => `(Tuple.second (Tuple.mapFirst negate ${v}))`,
      (v, spare) => `(Maybe.withDefault ${spare} (List.head (Dict.values (Dict.fromList [ ${v} ]))))`,
    ],
  }),
  (part) => ({
    annotation: `(List ${part})`,
    level: comparable,
    fitsPort: true,
    make: (n, item) => [`[ ${item} ]`, `(${item} :: [])`, `(List.repeat 2 ${item})`][n % 3],
    uses: [
      (v, spare) => `(firstOr ${spare} ${v})`,
      (v, spare) => `(lastOr ${spare} (${spare} :: ${v}))`,
      (v, spare) => `(lastOr ${spare} ([ ${spare} ] ++ ${v}))`,
      (v, spare) => `(firstOr ${spare} (${v} ++ [ ${spare} ]))`,
      (v, spare) => `(lastOr ${spare} (List.append [] ${v}))`,
      (v, spare) => `(lastOr ${spare} (List.concat [ [ ${spare} ], ${v} ]))`,
      (v, spare) => `(firstOr ${spare} (List.drop 1 (${spare} :: ${v})))`,
      (v, spare) => `(firstOr ${spare} (Array.toList (Array.fromList ${v})))`,
      (v, spare) => `(List.foldr always ${spare} ${v})`,
    ],
  }),
  (part) => ({
    annotation: `(Maybe ${part})`,
    level: equatable,
    fitsPort: true,
    make: (_, item) => `(Just ${item})`,
    uses: [
      (v, spare) => `(Maybe.withDefault ${spare} ${v})`,
      (v, spare) => `(firstOr ${spare} (List.filterMap identity [ Nothing, ${v} ]))`,
    ],
  }),
  (part) => ({
    annotation: `(Slot ${part})`,
    level: equatable,
    fitsPort: false,
    make: (n, item) => `(${n % 2 ? 'One' : 'Named "n"'} ${item})`,
    uses: [(v, spare) => `(ofSlot ${spare} ${v})`],
  }),
  (part) => ({
    annotation: `(Only ${part})`,
    level: equatable,
    fitsPort: false,
    make: (_, item) => `(Only ${item})`,
    uses: [(v) => `((\\(Only o#) -> o#) ${v})`],
  }),
  (part) => ({
    annotation: `(Array.Array ${part})`,
    level: equatable,
    fitsPort: true,
    make: (n, item) =>
      [`(Array.fromList [ ${item} ])`, `(Array.repeat 40 ${item})`, `(Array.push ${item} Array.empty)`][
        n % 3
      ],
    uses: [
      (v, spare) => `(Maybe.withDefault ${spare} (Array.get 0 ${v}))`,
      (v, spare) => `(Array.foldl always ${spare} (Array.map identity ${v}))`,
      (v, spare) => `(firstOr ${spare} (Array.toList (Array.push ${spare} ${v})))`,
    ],
  }),
  (part) => ({
    annotation: `(Dict.Dict Int ${part})`,
    level: equatable,
    fitsPort: false,
    make: (n, item) => (n % 2 ? `(Dict.singleton 1 ${item})` : `(Dict.fromList [ ( 1, ${item} ) ])`),
    uses: [
      (v, spare) => `(Maybe.withDefault ${spare} (Dict.get 1 ${v}))`,
      (v, spare) => `(firstOr ${spare} (Dict.values (Dict.remove 2 (Dict.insert 2 ${spare} ${v}))))`,
    ],
  }),
  (part) => ({
    annotation: `(Int -> ${part})`,
    level: opaque,
    fitsPort: false,
    make: (n, item) => (n % 2 ? `(\\_ -> ${item})` : `(always ${item})`),
    uses: [
      (v) => `(${v} 1)`,
      (v, spare) => `(firstOr ${spare} (List.map ${v} [ 1 ]))`,
      (v, spare) => `(firstOr ${spare} (Array.toList (Array.initialize 1 ${v})))`,
      (v, spare) => `(Result.withDefault ${spare} (Decode.decodeString (Decode.map ${v} Decode.int) "2"))`,
    ],
  }),
];

export function randomType(random: Random, depth = random.int(4)): ValueType {
  if (depth === 0) return random.chance(25) ? INT : random.pick(SIMPLE_TYPES);
  const part = randomType(random, depth - 1);
  const holder = random.pick(HOLDERS)(part.annotation);
  const level = Math.min(holder.level, part.level);
  return { ...holder, part, level, fitsPort: holder.fitsPort && part.fitsPort };
}
