// An app in which each case reaches a lazy module of its own, in a random way and from a random kind of place.
import { IS_OFFLINE } from './elm';
import type { Files } from './folder';
import type { Random } from './random';
import { IMPORTS, KIT } from './random-lazy-kit';
import { TableCase } from './random-lazy-table-case';

/** Elm code for an `Int -> Int`. It may add top-level definitions to Main. */
type Way = (inner: string, define: (code: (name: string) => string) => string) => string;

const FIRST_STEPS = [
  (page: string) => `${page}.step`,
  (page: string) => `(${page}.combine 2)`,
  (page: string) => `(\\x1 -> ${page}.combine x1 ${page}.value)`,
  (page: string) => `(\\x2 -> ${page}.unbox (${page}.Box x2))`,
  (page: string) => `${page}.renamed`,
  (page: string) => `(\\x3 -> List.foldl ${page}.combine x3 [ 1, 2 ])`,
  (page: string) => `(\\x4 -> ${page}.applyTwice (\\y -> y + 1) x4)`,
  (page: string) => `(\\x5 -> x5 + Result.withDefault 0 (Decode.decodeString ${page}.depth "[[]]"))`,
];

/** `#` becomes a number, since Elm forbids shadowing. */
const WAYS: Way[] = [
  (f) => `(\\a# -> ${f} a#)`,
  (f) => `(\\scope# -> if scope# > 0 then ${f} scope# else 0)`,
  (f) => `(${f} >> (+) 1)`,
  (f) => `(identity ${f})`,
  (f) => `(let local# b# = ${f} (b# + 1) in local#)`,
  (f) => `(let two# c# d# = ${f} (c# + d#) in two# 4)`,
  (f) => `(Tuple.second ( 1, ${f} ))`,
  (f) => `(Maybe.withDefault identity (List.head [ ${f}, negate ]))`,
  (f) => `(Maybe.withDefault identity (Dict.get "k" (Dict.fromList [ ( "j", negate ), ( "k", ${f} ) ])))`,
  (f) => `(Maybe.withDefault identity (Array.get 0 (Array.fromList [ ${f} ])))`,
  (f) => `(List.foldl (>>) identity [ ${f}, (+) 2 ])`,
  (f) => `(replaced ${f} { run = negate, size = 1 }).run`,
  (f) => `(unwrap (Wrapped ${f}))`,
  (f) => `(afterLoop 3 ${f} negate)`,
  (f) => `(\\e# -> List.sum (List.map ${f} [ e#, 1 ]))`,
  (f) => `(\\g# -> List.sum (List.map (\\h# -> h# 1) (List.map (\\i# j# -> ${f} (i# + j#)) [ g# ])))`,
  (f, define) => define((name) => `${name} n = ${f} n`),
  (f, define) => `(${define((name) => `${name} n m = ${f} (n + m)`)} 5)`,
  (f, define) => define((name) => `${name} = ${f}`),
  (f, define) => `${define((name) => `${name} = { run = ${f}, size = 2 }`)}.run`,
  (f, define) => `(${define((name) => `${name} () = ${f}`)} ())`,
  (f, define) => `((+) ${define((name) => `${name} = ${f} 7`)})`,
  (f, define) => {
    const name = define(
      (self) =>
        `${self} = Decode.oneOf [ Decode.map ${f} Decode.int, Decode.index 0 (Decode.lazy (\\_ -> ${self})) ]`,
    );
    return `(\\k# -> Result.withDefault 0 (Decode.decodeString ${name} ("[" ++ String.fromInt k# ++ "]")))`;
  },
];

export interface Place {
  /** A model and commands, as the case is picked. */
  pick?: string;
  /** An Int, for the message `Later`. */
  later?: string;
  /** An Int, for the message `Given` and its `value`. */
  given?: string;
  subscriptions?: string;
  view?: string;
  /** The type that the case's own constructor of `Kept` holds, and an Int for such an `item`. */
  kept?: { annotation: string; toInt: string };
  /** The type of the case's own outgoing port. */
  port?: string;
  /** An Int that `main` needs as it is computed. */
  atLoad?: string;
}

/** The offline elm/core sends this only after all that the tasks beside it lead to, a fault that 1.0.3 mended. */
const BESIDE_TASKS = IS_OFFLINE ? 'Cmd.none' : 'say "batch"';

const PLACES: ((f: string, index: number) => Place)[] = [
  (f) => ({ pick: `( note (${f} model.total) model, say "picked" )` }),
  (f) => ({
    pick: `( model, Task.perform Got (Task.andThen (\\t -> Task.succeed (${f} t)) (Task.succeed model.total)) )`,
  }),
  (f) => ({ pick: `( model, Task.perform Got (Task.map ${f} (Task.succeed model.total)) )` }),
  (f) => ({ pick: `( model, Task.perform (${f} >> Got) (Task.succeed model.total) )` }),
  (f) => ({ pick: `( model, Cmd.map (\\t -> Got (${f} t)) (now model.total) )` }),
  (f) => ({ pick: `( { model | stored = ${f} }, Cmd.none )` }),
  (f, index) => ({
    pick: `( model, Cmd.batch [ now (Echo 2), now (Later ${index}), ${BESIDE_TASKS}, now (Echo 1) ] )`,
    later: `${f} model.total`,
  }),
  (f) => ({ subscriptions: `poke (\\t -> Got (${f} t))` }),
  (f) => ({ subscriptions: `poke ((+) (${f} 1) >> Got)` }),
  (f) => ({ subscriptions: `give (\\v -> Got (${f} (numberIn v)))` }),
  (f, index) => ({ subscriptions: `give (Given ${index})`, given: `${f} (numberIn value)` }),
  (f, index) => ({
    view: `Html.button [ Html.Events.on "click" (Decode.map (Given ${index}) Decode.value) ] []`,
    given: `${f} (Result.withDefault 0 (Decode.decodeValue (Decode.field "eventPhase" Decode.int) value))`,
  }),
  (f) => ({ view: `button (${f} model.total)` }),
  (f) => ({ pick: '( model, say "drawn" )', view: `button (${f} model.total)` }),
  (f) => ({ view: `Html.Lazy.lazy (\\t -> button (${f} t)) model.total` }),
  (f) => ({ view: `Html.map (\\_ -> Got (${f} 3)) (button 0)` }),
  (f) => ({
    view: `Html.button [ Html.Events.on "click" (Decode.map (${f} >> Got) (Decode.succeed 9)) ] []`,
  }),
];

function lazyModule(index: number, random: Random): string {
  const neighbour = index > 0 && random.chance(15) ? `Page.P${random.int(index)}` : undefined;
  return `module Page.P${index} exposing (..)
import Json.Decode as Decode
import Shared
${neighbour ? `import ${neighbour}` : ''}
type Box = Box Int
value = String.length "only in page ${index}"
step n = combine n value + ${neighbour ? `${neighbour}.value` : 0}
combine a b = modBy 1000 (a * ${index + 2} + b + value + Shared.f${random.int(3)} a)
unbox (Box n) = n + value
renamed = step
applyTwice f n = f (f (n + value))
depth = Decode.map (List.foldl (+) value) (Decode.list (Decode.lazy (\\_ -> depth)))
`;
}

const SHARED = `module Shared exposing (..)
f0 n = n + 1
f1 n = String.length (String.toUpper (String.fromInt n))
f2 n = modBy 7 (n + String.length "${'large enough for a chunk of its own '.repeat(150)}")
`;

function main(places: Place[], modules: string[], definitions: string[]): string {
  const each = (code: (place: Place, index: number) => string | undefined) => places.map(code).join('');
  const branches = (key: Exclude<keyof Place, 'kept'>, otherwise: string) =>
    [
      ...places.flatMap((place, index) => (place[key] ? `${index} -> ${place[key]}` : [])),
      `_ -> ${otherwise}`,
    ].join('\n        ');
  return `port module Main exposing (main)
import Browser
${IMPORTS}
${modules.map((name) => `import ${name}`).join('\n')}
${each(({ port }, index) => port && `port out${index} : ${port} -> Cmd msg\n`)}
port say : String -> Cmd msg
port pick : (Int -> msg) -> Sub msg
port poke : (Int -> msg) -> Sub msg
port mark : (Int -> msg) -> Sub msg
port give : (Decode.Value -> msg) -> Sub msg
type Msg = Pick Int | Later Int | Given Int Decode.Value | Got Int | Echo Int | Mark Int | Carried Kept
type Kept = NothingKept${each(({ kept }, index) => kept && ` | Kept${index} ${kept.annotation}`)}
ofKept kept =
    case kept of
        NothingKept -> 0${each(({ kept }, index) => kept && `\n        Kept${index} item -> ${kept.toInt}`)}
type Wrapped = Wrapped (Int -> Int) | Unused
unwrap wrapped =
    case wrapped of
        Wrapped f -> f
        Unused -> identity
replaced f record = { record | run = f }
afterLoop n f g = if n == 0 then g else afterLoop (n - 1) g f
numberIn value = Result.withDefault -1 (Decode.decodeValue (Decode.at [ "box", "n" ] Decode.int) value)
now value = Task.perform identity (Task.succeed value)
note n model = { model | total = modBy 1000 (model.total * 3 + n) + 1 }
button n = Html.button [ Html.Events.onClick (Got n) ] [ Html.text (String.fromInt n) ]
${definitions.join('\n')}
picked model =
    case model.current of
        ${branches('pick', '( model, Cmd.none )')}
later index model =
    case index of
        ${branches('later', '0')}
given index value =
    case index of
        ${branches('given', '0')}
update msg model =
    case msg of
        Given index value -> ( model, now (Got (given index value)) )
        Carried kept -> ( note (ofKept kept) { model | kept = kept }, say "carried" )
        Pick index -> picked { model | current = index }
        Later index -> ( model, Cmd.batch [ now (Got (later index model)), now (Echo 1) ] )
        Got n -> ( note n model, say ("got " ++ String.fromInt n ++ " at " ++ String.fromInt model.total) )
        Echo n -> ( note n model, Cmd.batch (say ("echo " ++ String.fromInt n) :: List.repeat n (now (Echo (n - 1)))) )
        Mark n -> ( { model | mark = n }, say ("mark " ++ String.fromInt n) )
ownSubscriptions model =
    case model.current of
        ${branches('subscriptions', 'poke (model.stored >> Got)')}
ownView model =
    case model.current of
        ${branches('view', 'button 1')}
main : Program Int { current : Int, total : Int, mark : Int, stored : Int -> Int, kept : Kept } Msg
main = start (1${each(({ atLoad }) => atLoad && ` + abs ${atLoad}`)})
start total =
    Browser.element
        { init = \\first -> picked { current = first, total = total, mark = 0, stored = identity, kept = NothingKept }
        , update = update
        , subscriptions = \\model -> Sub.batch [ pick Pick, mark Mark, ownSubscriptions model ]
        , view = \\model -> Html.div [] [ Html.h1 [] [ Html.text (String.fromInt model.mark) ], Html.text (String.fromInt model.total ++ " " ++ String.fromInt (ofKept model.kept)), ownView model ]
        }
`;
}

/** Its first cases name their modules directly, and the others go through tables. */
export function randomLazyApp(random: Random, direct: number, inTables: number): Files {
  const definitions: string[] = [];
  const define = (code: (name: string) => string) => {
    const name = `top${definitions.length}`;
    definitions.push(code(name));
    return name;
  };
  let locals = 0;
  const files: Files = { 'src/Shared.elm': SHARED, 'src/Kit.elm': KIT };
  const modules: string[] = [];
  const placeOf = (first: string, index: number, place: (typeof PLACES)[number]): Place => {
    let f = first;
    for (const way of random.many(0, 3, () => random.pick(WAYS)))
      f = way(f, define).replaceAll('#', `${locals++}`);
    return place(f, index);
  };
  const places = Array.from({ length: direct }, (_, index) => {
    files[`src/Page/P${index}.elm`] = lazyModule(index, random);
    modules.push(`Page.P${index}`);
    return placeOf(random.pick(FIRST_STEPS)(`Page.P${index}`), index, PLACES[index % PLACES.length]);
  });
  for (let index = direct; index < direct + inTables; index++) {
    const own = new TableCase(random, index);
    places.push(random.chance(50) ? own.place() : placeOf(own.step(), index, random.pick(PLACES)));
    const added = own.modules();
    modules.push(...added.names);
    Object.assign(files, added.files);
  }
  return { ...files, 'src/Main.elm': main(places, modules, definitions) };
}
