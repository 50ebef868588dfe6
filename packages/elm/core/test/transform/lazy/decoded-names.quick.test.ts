// Which getters a snapshot of a Value calls.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { core, loadCore, readHot } from '../../../../../../test/support/core';
import { project } from '../../../../../../test/support/project';

const { fieldNameFilterOf } = loadCore('transform/lazy/field-names');
const { loaderDefinitions } = loadCore('transform/lazy/loader');

const CANDIDATES = ['alpha', 'beta', 'prose'];

/** Asks the page's own code, with the filter of an app that shows "prose". */
async function namedBy(definitions: string): Promise<string[]> {
  const app = project({
    'src/Main.elm': `module Main exposing (main)
import Browser
import Html
import Json.Decode as D
${definitions}
view model = Html.text (Result.withDefault "prose" (D.decodeString (decoder model) "{}"))
main = Browser.sandbox { init = "", update = \\new _ -> new, view = view }
`,
  });
  const { value } = await readHot(app, 'optimize');
  const loader = new core.Links(loaderDefinitions(false, fieldNameFilterOf(value.program)));
  const code = [...loader.reachedFromNames(['_Lazy_isNamed'])].map((each) => each.code).join('\n');
  return CANDIDATES.filter(runInNewContext(`${code}\n_Lazy_isNamed`));
}

test.each([
  ['literals', 'decoder _ = D.field "alpha" (D.at [ "beta" ] D.string)'],
  ['a helper', 'need inner name = D.field name inner\ndecoder _ = need (need D.string "alpha") "beta"'],
  ['an alias', 'get = D.field\ndecoder _ = D.string |> get "alpha" |> get "beta"'],
  [
    'constants',
    'names = { a = "alpha", b = last }\nlast = "beta"\ndecoder _ = D.at [ names.a, names.b ] D.string',
  ],
  ['a split path', 'decoder _ = D.at (String.split "." "alpha.beta") D.string'],
  [
    'a choice in a variable',
    'decoder model = let name = (if model == "prose" then "alpha" else "beta") in D.field name D.string',
  ],
  [
    'a loop',
    'go n name = if n > 0 then go (n - 1) "beta" else D.field name D.string\ndecoder _ = go 1 "alpha"',
  ],
])('names are followed through %s, and other strings are left out', async (_, definitions) => {
  expect(await namedBy(definitions)).toEqual(['alpha', 'beta']);
});

test.each([
  ['the model', 'decoder model = D.field model (D.succeed "alpha.beta")'],
  ['a lambda', 'decoder _ = D.oneOf (List.map (\\name -> D.field name D.string) [ "alpha", "beta" ])'],
  ['a fold', 'decoder _ = List.foldl D.field D.string [ "alpha", "beta" ]'],
  [
    'a partial call',
    'need inner name = D.field name inner\ndecoder _ = D.oneOf (List.map (need D.string) [ "alpha", "beta" ])',
  ],
])('with a name from %s, every string counts', async (_, definitions) => {
  expect(await namedBy(definitions)).toEqual(CANDIDATES);
});
