// A program that uses every function for which there is a replacement.
import { expect } from 'vitest';
import { loadCore } from './core';
import { sayingMain } from './every-build';
import { project } from './project';

const { parseProgram } = loadCore('program');
const { fingerprintsIn } = loadCore('transform/optimize/replacements/replace');
const { KNOWN_BODIES } = loadCore('transform/optimize/replacements/known-bodies');

export const HELPERS = `
digest numbers = String.fromInt (List.foldl (\\each total -> modBy 1000003 (total * 31 + each)) 0 numbers)
digestText text = digest (List.map Char.toCode (String.toList text))
show isTrue = if isTrue then "yes" else "no"
isOdd each = modBy 2 each == 1
type Chain = End | Link Chain Int
type alias Wide = { a : Int, b : Int, c : Int }
`;

/** Each uses a replaced function on `list`. */
export const USES = [
  'digest (List.map negate list)',
  'digest (List.indexedMap (*) list)',
  'digest (List.map2 (-) list (List.drop 1 list))',
  'digest (List.filter isOdd list)',
  'digest (List.filterMap (\\each -> if isOdd each then Just (each + 1) else Nothing) list)',
  'List.partition isOdd list |> (\\( odd, even ) -> digest odd ++ digest even)',
  'List.unzip (List.indexedMap Tuple.pair list) |> (\\( left, right ) -> digest left ++ digest right)',
  'digest (List.append list list) ++ digest (List.append list []) ++ digest (List.append [] list)',
  'digest (List.concat [ [], list, [], [ 1 ], list, [] ]) ++ digest list',
  'digest (List.concatMap (\\each -> List.repeat (modBy 3 each) each) list)',
  'digest (List.reverse list)',
  'digest (List.sortBy (modBy 7) list)',
  'digest (List.foldr (::) [ List.length list ] list)',
  'show (List.all ((/=) -1) list) ++ show (List.all isOdd list) ++ show (List.member (List.length list) list)',
  'show (list == List.map identity list) ++ show (list == list ++ [ 0 ]) ++ show (list < list ++ [ 0 ])',
  'show (List.foldl (\\each rest -> Link rest each) End list == List.foldr (\\each rest -> Link rest each) End (List.reverse list))',
  'show (Dict.fromList (List.map (\\each -> ( modBy 99 each, () )) list) == Dict.remove 0 (Dict.singleton 0 ()))',
  'digestText (String.join ", " (List.map String.fromInt list))',
  "String.fromList (List.map (\\each -> if isOdd each then '😀' else 'a') list) |> String.filter ((/=) 'a') |> digestText",
  'String.concat (List.map (\\part -> show (String.startsWith part (digest list)) ++ show (String.endsWith part (digest list))) [ "", "1", "0", digest list, digest list ++ "0" ])',
  'digest (List.map (\\wide -> ({ wide | b = 5 }).b + wide.c) [ Wide 1 2 (List.length list) ])',
  'show (Html.p [] (List.map (always (Html.text "")) list) == Html.p [] (List.map (\\each -> Html.text (String.left (each // 100) "x")) list))',
];

export function usingAll(lengths: number[]) {
  const texts = `(List.concatMap (List.range (n - 4) >> uses) [ ${lengths} ])`;
  const rest = `${HELPERS}uses list =\n    [ ${USES.join('\n    , ')}\n    ]`;
  return project({ 'src/Main.elm': sayingMain(texts, rest, ['Dict', 'Html']) });
}

/** The fingerprints in a compiler's output of `usingAll` that known-bodies.ts lacks. */
export function unknownBodiesIn(code: string): Record<string, string> {
  const fingerprints: Map<string, string> = fingerprintsIn(parseProgram(code, { compilerVersion: '' }).value);
  expect([...fingerprints.keys()]).toEqual(Object.keys(KNOWN_BODIES));
  return Object.fromEntries([...fingerprints].filter(([name, print]) => !KNOWN_BODIES[name].includes(print)));
}
