// The simple types of value that a random table of pages can hold, each with ways to look into one.

/** Each level allows what those below it do. */
export const Level = { opaque: 0, equatable: 1, comparable: 2 };

/** In its Elm code, `#` becomes a number, since Elm forbids shadowing. */
export interface ValueType {
  annotation: string;
  level: number;
  fitsPort: boolean;
  /** The type of the values inside it. */
  part?: ValueType;
  /** A value that depends on `n`. It holds `part`, if its type has one. */
  make(n: number, part: string): string;
  /** Each gives a `part`, or an Int if there is none. `spare` is another part. */
  uses: ((value: string, spare: string) => string)[];
}

function simple(
  annotation: string,
  level: number,
  fitsPort: boolean,
  make: ValueType['make'],
  ...uses: ValueType['uses']
): ValueType {
  return { annotation, level, fitsPort, make, uses };
}

const { opaque, equatable, comparable } = Level;

export const INT = simple(
  'Int',
  comparable,
  true,
  (n) => `(String.length "${'x'.repeat(n)}")`,
  (v) => v,
  (v) => `(${v} * 2)`,
  (v) => `(negate ${v} // 1)`,
  (v) => `(modBy 7 ${v})`,
  (v) => `(ofNumber ${v})`,
  (v) => `(List.sum (List.range 0 ${v}))`,
  (v) => `(List.sum [ ${v}, 1 ])`,
  (v) => `(List.length (List.take ${v} [ 1, 2, 3 ]))`,
  (v) => `(Maybe.withDefault 0 (Array.get ${v} (Array.fromList [ 5, 6, 7, 8 ])))`,
  (v) => `(String.length (String.repeat ${v} "ab"))`,
);

export const SIMPLE_TYPES = [
  INT,
  simple(
    'String',
    comparable,
    true,
    (n) => `(String.toLower "S${n}")`,
    (v) => `(String.length ${v})`,
    (v) => `(String.length (${v} ++ "!"))`,
    (v) => `(String.length (String.join ${v} [ "a", "b" ]))`,
    (v) => `(String.length (String.concat [ ${v}, "b" ]))`,
    (v) => `(String.length (List.foldl (++) "" [ ${v}, "b" ]))`,
    (v) => `(ofText ${v})`,
  ),
  simple(
    'Bool',
    equatable,
    true,
    (n) => `(String.isEmpty "${n % 2 ? '' : 'x'}")`,
    (v) => `(if ${v} then 1 else 2)`,
    (v) => `(if not ${v} then 1 else 2)`,
    (v) => `(if ${v} && String.isEmpty "" then 1 else 2)`,
    (v) => `(if String.isEmpty "x" || ${v} then 1 else 2)`,
    (v) => `(if xor ${v} True then 1 else 2)`,
    (v) => `(List.length (List.filter (always ${v}) [ 1 ]))`,
    (v) => `(List.length (List.filter identity [ ${v} ]))`,
    (v) => `(if List.any identity [ ${v} ] then 1 else 2)`,
    (v) => `(String.length (String.filter (always ${v}) "ab"))`,
  ),
  simple(
    'Char',
    comparable,
    false,
    (n) => `(Char.fromCode ${97 + n})`,
    (v) => `(Char.toCode ${v})`,
    (v) => `(ofLetter ${v})`,
    (v) => `(String.length (String.fromList [ ${v} ]))`,
  ),
  simple(
    'Tone',
    equatable,
    false,
    (n) => ['Low', 'Middle', 'High'][n % 3],
    (v) => `(ofTone ${v})`,
  ),
  simple(
    'Id',
    equatable,
    false,
    (n) => `(Id ${n})`,
    (v) => `((\\(Id i#) -> i# + 1) ${v})`,
  ),
  simple(
    'Order',
    equatable,
    false,
    (n) => `(compare ${n} 2)`,
    (v) => `(firstOr 0 (List.sortWith (\\_ _ -> ${v}) [ 1, 2 ]))`,
  ),
  simple(
    '(Int -> Int -> Int)',
    opaque,
    false,
    (n) => `(\\a# b# -> a# * ${n} + b#)`,
    (v) => `(${v} 2 3)`,
    (v) => `(List.foldl ${v} 1 [ 2, 3 ])`,
    (v) => `(List.sum (List.map (${v} 2) [ 3 ]))`,
    (v) => `(List.sum (List.map2 ${v} [ 2 ] [ 3 ]))`,
    (v) => `(List.sum (List.indexedMap ${v} [ 2, 3 ]))`,
    (v) => `(Array.foldl ${v} 1 (Array.fromList [ 2, 3 ]))`,
    (v) => `(Result.withDefault 0 (Decode.decodeString (Decode.map2 ${v} Decode.int Decode.int) "2"))`,
  ),
  simple(
    '(Decode.Decoder Int)',
    opaque,
    false,
    (n) => `(Decode.map ((+) ${n}) Decode.int)`,
    (v) => `(Result.withDefault 0 (Decode.decodeString ${v} "2"))`,
    (v) => `(Result.withDefault 0 (Decode.decodeString (Decode.oneOf [ Decode.fail "", ${v} ]) "2"))`,
    (v) => `(Result.withDefault 0 (Decode.decodeString (Decode.andThen (\\_ -> ${v}) Decode.int) "2"))`,
  ),
  simple(
    'Decode.Value',
    opaque,
    true,
    (n) => `(Encode.list Encode.int [ ${n} ])`,
    (v) => `(Result.withDefault 0 (Decode.decodeValue (Decode.index 0 Decode.int) ${v}))`,
    (v) => `(String.length (Encode.encode 0 (Encode.object [ ( "k", ${v} ) ])))`,
    (v) => `(String.length (Encode.encode 0 (Encode.list identity [ ${v} ])))`,
  ),
];
