// Elm's `==` takes an object to be equal to itself without looking inside, and Html.Lazy compares only identity. So a
// program can tell whether a value was shared or copied, if it holds NaN or a function.
import { expect, test } from 'vitest';
import { rawResult, sayingMain } from '../../../../../test/support/raw-build';
import { buildAndRun } from '../../../../../test/support/node-target';
import { project } from '../../../../../test/support/project';

const HELPERS = `
type Box = Box Float | Pair Float Float | Empty
nan = 0 / 0
same = identity
add a b = a + b
add3 a b c = a + b + c
alias_ = add
addOne = add 1
addTwo = add3 1
constant = [ nan ]
usedOnce x = x + 1
getUsedOnce _ = usedOnce
wrappedOnce a b = a - b
getWrappedOnce _ = wrappedOnce
recordOnce = { x = nan }
getRecordOnce _ = recordOnce
listOnce = [ nan, nan ]
getListOnce _ = listOnce
drawOnce x = Html.text (String.fromInt x)
lazyView x = Html.Lazy.lazy drawOnce x
foldAndGive step = ( step 1 2, step )
loop count kept = if count <= 0 then kept else loop (count - 1) kept
setX record = { record | x = record.x }
`;

/** Each is a function of a list of Floats to another. */
const ON_LISTS = `
  List.sort
  List.sortBy negate
  List.sortWith compare
  List.map identity
  List.indexedMap (\\_ x -> x)
  \\list -> List.map2 always list list
  List.filter (always True)
  List.filterMap Just
  List.partition (always True) >> Tuple.first
  List.partition (always False) >> Tuple.second
  List.map (\\x -> ( x, x )) >> List.unzip >> Tuple.first
  List.reverse
  List.append []
  \\list -> List.append list []
  List.append [ 1 ] >> List.drop 1
  \\list -> list ++ []
  \\list -> [] ++ list
  \\list -> List.concat [ list ]
  \\list -> List.concat [ [], list, [] ]
  \\list -> List.concat [ [ 1 ], list ] |> List.drop 1
  \\list -> List.concatMap (always list) [ 1 ]
  List.foldr (::) []
  \\list -> List.foldr (::) list []
  \\list -> List.filter (\\_ -> List.member list [ list ]) [ 1 ]
  loop 3`;

/** Each is compared with itself, computed anew. */
const MADE_TWICE = `
  [ nan ]
  [ nan, 1, 2, 3, 4 ]
  constant
  Just nan
  Box nan
  ( nan, n )
  setX recordOnce
  Dict.singleton n nan
  Dict.remove n (Dict.singleton n nan)
  List.unzip [ ( nan, nan ) ]
  add
  add n
  add3 n
  add3 n n
  Pair nan
  addOne
  addTwo
  List.map
  List.map negate
  (==)
  .x
  \\x -> x + n
  getUsedOnce n
  getWrappedOnce n
  getRecordOnce n
  getListOnce n
  Tuple.second (foldAndGive add)
  loop n add
  Html.div
  Html.node "p"
  Html.div []
  Html.div [] [ Html.map negate (Html.text "") ]
  lazyView n`;

const OTHERS = `
  alias_ == add
  same == identity
  addOne == add 1
  List.member add [ add ]
  List.member nan [ nan ]
  Just add == Nothing
  [ add ] == []
  let local a b = a * b + n in ( local 1 2, local ) == ( local 1 2, local )
  let local x = x + n in List.map (\\_ -> local) [ 1, 2 ] |> (\\both -> both == List.reverse both)
  let local = { x = nan } in List.map (\\_ -> local) [ 1, 2 ] |> (\\both -> both == List.reverse both)
  setX recordOnce == recordOnce`;

/** Fields that share a name have another order in each record. The order decides what `==` meets first. */
const RECORDS = `
first n = { early = n, middle = n }
second n = { middle = n, work = add n }
step record = { record | middle = record.middle + 1 }
`;
const ON_RECORDS = `
  step (first n) == step (first (n + 1))
  step (second n) == step (second (n + 1))
  step (second n) == second n`;

const lines = (text: string): string[] => text.trim().split(/\n */);

const RUN = `(Elm) => Promise.all(Array.from({ length: COUNT }, (_, flags) =>
  new Promise((resolve) => Elm.Main.init({ flags }).ports.say.subscribe(resolve)).then(String, () => 'crash')))`;

async function expectElmsAnswers(comparisons: string[], rest: string): Promise<string[]> {
  const branches = comparisons.map((each, index) => `    ${index} -> ${each}\n`).join('');
  const compare = `${rest}compareAt n = case n of\n${branches}    _ -> False\n`;
  const texts = '[ if compareAt n then "equal" else "different" ]';
  const run = RUN.replace('COUNT', `${comparisons.length}`);
  const app = project({
    'src/Main.elm': sayingMain(texts, compare, ['Dict', 'Html', 'Html.Lazy']),
    'src/index.js': `import { Elm } from './Main.elm';\n(${run})(Elm).then((all) => console.log(JSON.stringify(all)));`,
  });
  const labelled = (answers: string[]) => answers.map((answer, index) => `${comparisons[index]}: ${answer}`);
  const expected = rawResult(app, run) as string[];
  expect(labelled(JSON.parse((await buildAndRun(app))[0]))).toEqual(labelled(expected));
  return expected;
}

test('values are shared and copied where Elm shares and copies them', async () => {
  const lists = ['[]', '[ nan ]', '[ nan, nan ]', '[ 1, nan, 2 ]'];
  const answers = await expectElmsAnswers(
    [
      ...lines(ON_LISTS).flatMap((change) =>
        lists.map((list) => `let given = ${list} in (${change}) given == given`),
      ),
      ...lines(MADE_TWICE).map((value) => `let make _ = ${value} in make 1 == make 2`),
      ...lines(OTHERS),
    ],
    HELPERS,
  );
  expect(new Set(answers)).toEqual(new Set(['equal', 'different', 'crash']));
});

test('an updated record keeps the order of its fields', async () => {
  await expectElmsAnswers(lines(ON_RECORDS), `add a b = a + b\n${RECORDS}`);
});
