import type { Random } from './random';

type Type = 'int' | 'text' | 'list' | 'record' | 'bool' | 'function';

const LOOKS_GENERATED = [
  'A2($elm$core$List$cons, x, y)',
  '\\nvar $author$project$Main$main = F2(',
  "_Platform_export({'Main':{}});}(this));",
  "console.warn('Compiled in DEV mode.');",
  '_Utils_update(a, {b: 1}) /*#__PURE__*/ */ // \\\\',
  '</script>\\u{2028}😀',
];

/** What the generated modules share, so that a split group has something to share too. */
export const PRELUDE = `module Prelude exposing (..)
import Json.Decode as D
type alias Thing = { count : Int, name : String, apply : Int -> Int -> Int }
type Box = Box Int
type Rose = Rose Int (List Rose)
unbox (Box n) = n
small n = modBy 1009 n
-- Elm 0.19.3 crashes on these two without an annotation.
isEven : Int -> Bool
isEven n = if n <= 0 then True else isOdd (n - 1)
isOdd : Int -> Bool
isOdd n = if n <= 0 then False else isEven (n - 1)
sumTo n total = if n <= 0 then total else sumTo (n - 1) (small (total + n))
adders n made = if n <= 0 then made else adders (n - 1) ((\\x -> x + n) :: made)
rose = D.map2 Rose (D.index 0 D.int) (D.index 1 roses)
roses = D.list (D.lazy (\\_ -> rose))
weigh (Rose n children) = n + List.sum (List.map weigh children)
`;

/** A well-typed module whose `result` mixes the ways of calling, updating and comparing that the passes touch. */
export function randomModule(random: Random, name: string): string {
  const functions: { name: string; arity: number }[] = [];
  let fresh = 0;

  function expression(type: Type, scope: string[], depth: number): string {
    const of = (wanted: Type, more: string[] = []) => expression(wanted, [...scope, ...more], depth - 1);
    const int = () => of('int');
    const ints = (count: number) =>
      random.many(count, count, () => expression('int', scope, Math.min(depth - 1, 1))).join(' ');
    const lambda = (count: number, result: Type = 'int') => {
      const names = random.many(count, count, () => `v${fresh++}`);
      return `(\\${names.join(' ')} -> ${of(result, names)})`;
    };
    const known = functions.length > 0 ? random.pick(functions) : { name: 'max', arity: 2 };
    const leaves: Record<Type, () => string> = {
      int: () => random.pick([...scope, ...scope, String(random.int(20))]),
      text: () => `"${random.pick([...LOOKS_GENERATED, 'a', 'b', ''])}"`,
      list: () => random.pick(['[]', '[ 3, 1, 2 ]']),
      record: () => `(Thing ${random.int(9)} "t" (-))`,
      bool: () => random.pick(['True', 'False']),
      function: () => random.pick(['negate', 'identity', 'small']),
    };
    const compared = random.pick(['int', 'text', 'list'] as const);
    const branches: Record<Type, (() => string)[]> = {
      int: [
        () => `${known.name} ${ints(known.arity)}`,
        () => `${known.name} ${ints(known.arity)}`,
        () => `small (${int()} ${random.pick(['+', '-', '*'])} ${int()})`,
        () => `${of('function')} ${int()}`,
        () => `${int()} |> ${of('function')}`,
        () => `identity max ${int()} ${int()}`,
        () => `always ${of('function')} () ${int()}`,
        () => `if ${of('bool')} then ${int()} else ${int()}`,
        () => `List.foldl ${lambda(2)} ${int()} ${of('list')}`,
        () => `sumTo (abs ${int()}) ${int()}`,
        () => `List.sum (List.map ((|>) ${int()}) (adders 3 []))`,
        () => `${of('record')}.count`,
        () => `${of('record')}.apply ${int()} ${int()}`,
        () => `unbox (Box ${int()})`,
        () => `String.length ${of('text')}`,
        () =>
          `Maybe.withDefault 0 (Array.get ${int()} (Array.push ${int()} (Array.initialize 40 ${of('function')})))`,
        () =>
          `Result.withDefault 0 (D.decodeString (D.map weigh rose) ("[" ++ String.fromInt ${int()} ++ ",[[2,[]]]]"))`,
      ],
      text: [
        () => `String.fromInt ${int()}`,
        () => `${of('text')} ++ ${of('text')}`,
        () => `${of('record')}.name`,
        () => `E.encode 0 (E.object [ ( ${of('text')}, E.list E.int ${of('list')} ) ])`,
      ],
      list: [
        () => `${int()} :: ${of('list')}`,
        () => `[ ${int()} ] ++ ${of('list')}`,
        () => `List.map ${of('function')} ${of('list')}`,
        () => `List.filter ${lambda(1, 'bool')} ${of('list')}`,
        () => `List.map2 ${lambda(2)} ${of('list')} (List.sortBy ${of('function')} ${of('list')})`,
        () =>
          `Dict.values (Dict.remove ${int()} (Dict.fromList (List.map (\\key -> ( small (key * 7), key )) ${of('list')})))`,
      ],
      record: [
        () => `Thing ${int()} ${of('text')} ${lambda(2)}`,
        () =>
          ((own) => `(\\${own} -> { ${own} | count = ${int()} + ${own}.count }) ${of('record')}`)(
            `v${fresh++}`,
          ),
        () =>
          ((own) => `(\\${own} -> { ${own} | name = ${of('text')}, apply = min }) ${of('record')}`)(
            `v${fresh++}`,
          ),
      ],
      bool: [
        () => `${of(compared)} ${random.pick(['==', '/=', '<', '<=', '>', '>='])} ${of(compared)}`,
        () => `(${int()} + ${int()}) ${random.pick(['==', '/=', '<', '<=', '>', '>='])} ${int()}`,
        () => `${int()} ${random.pick(['==', '<', '>='])} String.length ${of('text')}`,
        () => `( ${int()}, ${of('text')} ) < ( ${int()}, ${of('text')} )`,
        () => `{ a = Just ${int()}, b = 'x' } == { a = Just ${int()}, b = 'x' }`,
        () =>
          `(toFloat ${int()} / toFloat ${int()}) ${random.pick(['==', '<', '<=', '>', '>='])} (toFloat ${int()} / 0)`,
        () => `isEven ${int()} && ${of('bool')}`,
      ],
      function: [
        () => `${known.name} ${ints(known.arity - 1)}`,
        () => lambda(1),
        () => `${of('function')} >> ${of('function')}`,
      ],
    };
    return depth <= 0 ? leaves[type]() : `(${random.pick(branches[type])()})`;
  }

  const declarations = random.many(6, 10, (index) => {
    const own = `f${index}`;
    const earlier = functions.length > 0 && random.chance(35) ? random.pick(functions) : undefined;
    if (earlier) {
      // An alias, or a partial application.
      const given = random.chance(60) ? 0 : random.int(earlier.arity);
      functions.push({ name: own, arity: earlier.arity - given });
      return `${own} = ${earlier.name}${' 5'.repeat(given)}`;
    }
    const parameters = random.many(1, random.chance(20) ? 11 : 4, () => `v${fresh++}`);
    // One that returns a function is over-applied by its callers.
    const returnsFunction = random.chance(25);
    const body = expression(returnsFunction ? 'function' : 'int', parameters, 2);
    const arity = parameters.length + Number(returnsFunction);
    functions.push({ name: own, arity });
    return `${own} : ${'Int -> '.repeat(arity)}Int\n${own} ${parameters.join(' ')} = ${body}`;
  });
  const results = [
    ...random.many(4, 4, () => `String.fromInt ${expression('int', [], 4)}`),
    ...random.many(4, 4, () => `(if ${expression('bool', [], 3)} then "yes" else "no")`),
    expression('text', [], 3),
  ];
  return `module ${name} exposing (result)
import Array
import Dict
import Json.Decode as D
import Json.Encode as E
import Prelude exposing (..)
${declarations.join('\n')}
result = String.join " " [ ${results.join(', ')} ]
`;
}
