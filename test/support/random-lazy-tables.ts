// Elm code that puts a value into a table of pages and gets it out again, or that only passes it along.

/** Adds a top-level definition, and gives its name. */
export type Define = (code: (name: string) => string) => string;

export interface Tools {
  /** Another value of the same type. */
  spare: string;
  /** Makes a constant of the code, or else a function's result. */
  table(code: string): string;
  define: Define;
}

/** Code whose value is the given one. `#` becomes a number. */
export type Passage = (value: string, tools: Tools) => string;

const parsed = (parser: string, path: string, spare: string): string =>
  `(Maybe.withDefault ${spare} (Maybe.andThen (Parser.parse ${parser}) (Url.fromString "http://a.test/${path}")))`;

export const TABLES: Passage[] = [
  (v, { spare, table }) => `${table(`{ wanted = ${v}, other = ${spare} }`)}.wanted`,
  (v, { spare, table }) => `${table(`{ one = { page = ${v} }, two = { page = ${spare} } }`)}.one.page`,
  (v, { spare, table }) => `(Tuple.second ${table(`( ${spare}, ${v} )`)})`,
  (v, { spare, table }) => `(let ( _, _, third# ) = ${table(`( 1, ${spare}, ${v} )`)} in third#)`,
  (v, { spare, table }) => `(firstOr ${spare} (List.drop 1 ${table(`[ ${spare}, ${v} ]`)}))`,
  (v, { spare, table }) => `(lastOr ${spare} ${table(`(${table(`[ ${spare} ]`)} ++ [ ${v} ])`)})`,
  (v, { spare, table }) => {
    const entries = table(`[ { key = 1, item = ${spare} }, Entry 2 ${v} ]`);
    return `(Maybe.withDefault ${spare} (Maybe.map .item (List.head (List.filter (\\e# -> e#.key == 2) ${entries}))))`;
  },
  (v, { spare, table }) => {
    const pairs = table(`[ ( 2, ${spare} ), ( 1, ${v} ) ]`);
    return `(firstOr ${spare} (List.map Tuple.second (List.sortBy Tuple.first ${pairs})))`;
  },
  (v, { spare, table }) =>
    `(Maybe.withDefault ${spare} (Array.get 1 ${table(`(Array.fromList [ ${spare}, ${v} ])`)}))`,
  (v, { spare, table }) =>
    `(Maybe.withDefault ${spare} (Dict.get "k" ${table(`(Dict.fromList [ ( "j", ${spare} ), ( "k", ${v} ) ])`)}))`,
  (v, { spare, table }) =>
    `(Maybe.withDefault ${spare} (Dict.get 2 ${table(`(Dict.empty |> Dict.insert 2 ${v} |> Dict.insert 1 ${spare})`)}))`,
  // As elm-spa wraps its pages.
  (v, { spare, table, define }) => {
    const bundle = define((name) => `${name} { page } = { get = \\_ _ -> page, size = 1 }`);
    const wrap = define((name) => `${name} page = ${bundle} { page = page, title = "" }`);
    return `(${table(`{ first = ${wrap} ${v}, second = ${wrap} ${spare} }`)}.first.get 1 2)`;
  },
  (v, { spare, table }) =>
    parsed(
      table(`(Parser.oneOf [ Parser.map ${spare} Parser.top, Parser.map ${v} (Parser.s "a") ])`),
      'a',
      spare,
    ),
  (v, { spare, table }) =>
    parsed(
      table(
        `(Parser.oneOf [ Parser.map (\\_ -> ${spare}) Parser.int, Parser.map (\\_ -> ${v}) (Parser.s "a" </> Parser.int) ])`,
      ),
      'a/1',
      spare,
    ),
  (v, { spare, table }) =>
    parsed(
      table(
        `(Parser.oneOf [ Parser.map (always ${v}) Parser.int, Parser.map (always ${spare}) Parser.string ])`,
      ),
      '1',
      spare,
    ),
];

export const DETOURS: Passage[] = [
  (v) => `(identity ${v})`,
  (v) => `(let kept# = ${v} in kept#)`,
  (v, { spare }) => `(if String.isEmpty "" then ${v} else ${spare})`,
  (v, { spare }) => `(swapped 3 ${spare} ${v})`,
  (v) => `(ping 2 ${v})`,
  (v) => `(eighth 1 2 3 4 5 6 7 ${v})`,
  (v) => `((always >> (|>) ()) ${v})`,
  (v) => `(let held# = ${v} in let get# k# = if k# == 0 then held# else get# (k# - 1) in get# 2)`,
  (v, { spare }) => `(firstOr (always ${spare}) (closures 2 ${v} []) ())`,
  (v, { spare }) => `(firstOr (always ${spare}) (closuresOver [ ${spare}, ${v} ] []) ())`,
  (v, { spare }) =>
    `(Result.withDefault ${spare} (Decode.decodeString (Decode.map (firstOr (always ${spare}) (closures 2 ${v} [])) (Decode.null ())) "null"))`,
  (v, { spare }) => `(Result.withDefault ${spare} (Decode.decodeString (Decode.succeed ${v}) "0"))`,
  (v, { spare }) =>
    `(let seen# = ${v} in Result.withDefault ${spare} (Decode.decodeString (Decode.map (\\_ -> seen#) Decode.int) "0"))`,
  (v, { spare }) => `(ofSlot ${spare} (Named "n" ${v}))`,
  (v, { spare }) => `(withItem ${v} (Entry 1 ${spare})).item`,
  (v) => `(withKey 2 (Entry 1 ${v})).item`,
  (v, { spare }) => `(firstOr ${spare} (List.reverse [ ${spare}, ${v} ]))`,
  (v, { spare }) => `(firstOr ${spare} (List.map2 always [ ${v} ] [ 1 ]))`,
  (v, { spare }) => `(firstOr ${spare} (List.map3 (\\_ m# _ -> m#) [ 1 ] [ ${v} ] [ 1 ]))`,
  (v, { spare }) => `(firstOr ${spare} (List.indexedMap (\\_ m# -> m#) (List.take 1 [ ${v}, ${spare} ])))`,
  (v, { spare }) => `(firstOr ${spare} (List.sortWith (\\_ _ -> EQ) (List.singleton ${v})))`,
  (v, { spare }) => `(firstOr ${spare} (List.concatMap (List.repeat 2) [ ${v} ]))`,
  (v, { spare }) => `(firstOr ${spare} (Tuple.first (List.partition (always True) [ ${v} ])))`,
  (v, { spare }) => `(Maybe.withDefault ${spare} (Array.get 0 (Array.set 0 ${v} (Array.repeat 1 ${spare}))))`,
  (v, { spare }) =>
    `(Maybe.withDefault ${spare} (Array.get 0 (Array.slice 1 2 (Array.fromList [ ${spare}, ${v} ]))))`,
  (v, { spare }) => `(Maybe.withDefault ${spare} (Array.get 3 (Array.fromList (List.repeat 70 ${v}))))`,
  (v, { spare }) =>
    `(Dict.foldl (\\_ d# _ -> d#) ${spare} (Dict.map (\\_ c# -> c#) (Dict.singleton 1 ${v})))`,
  (v, { spare }) => `(secondOr ${spare} [ ${spare}, ${v} ])`,
  (v, { spare }) => `(secondOr ${spare} (List.concat [ [ ${spare} ], [ ${v} ] ]))`,
  (v, { spare }) => `(firstOr ${spare} (Array.toList (Array.map identity (Array.fromList [ ${v} ]))))`,
  (v, { spare }) => `(Array.foldl always ${spare} (Array.map (always ${v}) (Array.repeat 40 0)))`,
  (v, { table }) => table(v),
  (v, { spare, define }) => {
    const cyclic = define(
      (name) => `${name} = Decode.oneOf [ Decode.null ${v}, Decode.index 0 (Decode.lazy (\\_ -> ${name})) ]`,
    );
    return `(Result.withDefault ${spare} (Decode.decodeString ${cyclic} "[null]"))`;
  },
];
