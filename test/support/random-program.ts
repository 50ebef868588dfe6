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
type Mood = Calm | Loud Int | Quiet
mood n = if n < 4 then Calm else if n < 9 then Quiet else Loud n
positive n = if n > 3 then Just n else Nothing
digest numbers = List.foldl (\\n total -> small (total * 31 + n)) 0 numbers
clip low high n = max low (min high n)
-- These take a function that they only call, that they also hand on, that they swap, and that they keep.
twice step a b = step (step a b) b
repeatedly step n total = if n <= 0 then total else repeatedly step (n - 1) (step n total)
inTurn one other n total = if n <= 0 then total else inTurn other one (n - 1) (one n total)
keeping step a = Thing (step a a) "kept" step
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
    const comparison = () => random.pick(['==', '/=', '<', '<=', '>', '>=']);
    const equality = () => random.pick(['==', '/=']);
    // Functions of two arguments, in each form that the compiler prints differently.
    const binary = () =>
      random.pick([
        () => lambda(2),
        () => 'max',
        () => `(clip ${int()})`,
        () => `(always ${of('function')})`,
        () => `${of('record')}.apply`,
        () => (known.arity >= 2 ? `(${known.name} ${ints(known.arity - 2)})` : '(-)'),
      ])();
    const withLocal = (value: string, use: (name: string) => string) => {
      const own = `v${fresh++}`;
      return `let ${own} = ${value} in ${use(own)}`;
    };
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
        () => `List.foldr ${binary()} ${int()} ${of('list')}`,
        () => `twice ${binary()} ${int()} ${int()}`,
        () => `repeatedly ${binary()} 3 ${int()}`,
        () => `inTurn ${binary()} ${binary()} 3 ${int()}`,
        () => withLocal(binary(), (own) => `${own} (${own} ${int()} 1) 2`),
        () => withLocal(binary(), (own) => `List.foldl ${own} (${own} 1 2) ${of('list')}`),
        () => withLocal(binary(), (own) => `digest (List.map (${own} (${own} 1 2)) ${of('list')})`),
        () => `digest ${of('list')} + List.length ${of('list')}`,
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
        () => `String.fromInt ${int()} ++ ${of('text')}`,
        () => `String.join ${of('text')} (List.map String.fromInt ${of('list')})`,
        () => `String.fromList (List.reverse (String.toList ${of('text')}))`,
        () => `String.filter (Char.toCode >> ${lambda(1, 'bool')}) ${of('text')}`,
        () => `E.encode 0 (E.object [ ( ${of('text')}, E.list E.int ${of('list')} ) ])`,
      ],
      list: [
        () => `${int()} :: ${of('list')}`,
        () => `[ ${int()} ] ++ ${of('list')}`,
        () => `List.map ${of('function')} ${of('list')}`,
        () => `[ ${random.many(1, 6, () => expression('int', scope, 0)).join(', ')} ]`,
        () => `List.append ${of('list')} (List.reverse ${of('list')})`,
        () => `List.concat [ ${of('list')}, [], ${of('list')}, ${of('list')} ]`,
        () => `List.indexedMap ${binary()} ${of('list')}`,
        () => `List.filterMap (${of('function')} >> positive) ${of('list')}`,
        () => `Tuple.${random.pick(['first', 'second'])} (List.partition ${lambda(1, 'bool')} ${of('list')})`,
        () => `Tuple.second (List.unzip (List.indexedMap Tuple.pair ${of('list')}))`,
        () => `List.filter ${lambda(1, 'bool')} ${of('list')}`,
        () => `List.map2 ${lambda(2)} ${of('list')} (List.sortBy ${of('function')} ${of('list')})`,
        () =>
          `Dict.values (Dict.remove ${int()} (Dict.fromList (List.map (\\key -> ( small (key * 7), key )) ${of('list')})))`,
      ],
      record: [
        () => `Thing ${int()} ${of('text')} ${lambda(2)}`,
        () => `keeping ${binary()} ${int()}`,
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
        () => `${of(compared)} ${comparison()} ${of(compared)}`,
        () => `(${int()} + ${int()}) ${comparison()} ${int()}`,
        () => `${int()} ${random.pick(['==', '<', '>='])} String.length ${of('text')}`,
        () => `( ${int()}, ${of('text')} ) < ( ${int()}, ${of('text')} )`,
        () => `{ a = Just ${int()}, b = 'x' } == { a = Just ${int()}, b = 'x' }`,
        () =>
          `(toFloat ${int()} / toFloat ${int()}) ${random.pick(['==', '<', '<=', '>', '>='])} (toFloat ${int()} / 0)`,
        () => withLocal(`toFloat ${int()} / 0`, (own) => `(${own} * 0) ${comparison()} ${own}`),
        () => `String.fromInt ${int()} ${comparison()} ${of('text')}`,
        () => `positive ${int()} ${equality()} ${random.pick(['Nothing', `positive ${int()}`])}`,
        () => `${random.pick(['Calm', 'Quiet', `mood ${int()}`])} ${equality()} mood ${int()}`,
        () => `[ ${of('list')}, [] ] ${comparison()} [ ${of('list')}, ${of('list')} ]`,
        () =>
          `Set.fromList ${of('list')} ${equality()} ${random.pick(['Set.empty', `Set.fromList ${of('list')}`])}`,
        () => `List.member (positive ${int()}) (List.map positive ${of('list')})`,
        () => `List.all ${lambda(1, 'bool')} ${of('list')}`,
        () =>
          `String.${random.pick(['startsWith', 'endsWith'])} ${of('text')} (${of('text')} ++ ${of('text')})`,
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
    `String.fromInt (digest ${expression('list', [], 3)})`,
    expression('text', [], 3),
  ];
  return `module ${name} exposing (result)
import Array
import Dict
import Json.Decode as D
import Json.Encode as E
import Prelude exposing (..)
import Set
${declarations.join('\n')}
result = String.join " " [ ${results.join(', ')} ]
`;
}
