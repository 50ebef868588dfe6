import { expect, test } from 'vitest';
import { serveHot, swap } from '../../../../test/support/hot-apps';
import { withNewFunctions } from '../src/hot-reload/state/renew';

const MAIN = `module Main exposing (main)
import Browser
import Html
import Html.Events exposing (onClick)
import Json.Decode as Decode
import Label
init = { count = 0, steps = [ Just (plus 1) ], chosen = plus 2, decoder = Decode.map (always "taken") Decode.int }
plus n m = n + m
update () model = { model | count = model.count + 1, chosen = negate }
view { count, steps, chosen, decoder } =
    Html.button [ onClick () ]
        [ Html.text (Label.text ++ Debug.toString ( count, List.map ((|>) 10) (chosen :: List.filterMap identity steps), Result.withDefault "refused" (Decode.decodeString decoder "1") )) ]
main = Browser.sandbox { init = init, update = update, view = view }
`;

test.each([false, true])(
  "functions from init become the new init's, unless update replaced them, with debug: %s",
  async (debug) => {
    const { app, tab } = await serveHot({ 'src/Main.elm': MAIN }, { debug });
    const text = () => tab.page.textContent('button');
    await tab.page.click('button');
    await tab.shows('one(1,[-10,11],"taken")');
    await swap(app, tab, 'two', ['plus 1', 'plus 5'], ['Decode.int', 'Decode.bool']);
    expect(await text()).toBe('two(1,[-10,15],"refused")');
    await swap(app, tab, 'three', ['n + m', 'n * m']);
    expect(await text()).toBe('three(1,[-10,50],"refused")');
    await swap(app, tab, 'four', ['count = 0,', 'count = 0, added = (),'], ['plus 5', 'plus 7']);
    expect(await text()).toBe('four(1,[-10,70],"refused")');
    await tab.page.click('button');
    await tab.shows('four(2,[-10,70],"refused")');
  },
);

test('a long list gets its new functions, and the models that were given stay as they are', () => {
  const [old, fresh] = [() => 'old', () => 'new'];
  const listOf = (item) =>
    Array.from({ length: 50_000 }).reduce((b) => Object.freeze({ $: '::', a: item, b }), { $: '[]' });
  const before = listOf(old);
  const texts = new Set();
  for (let list = withNewFunctions(before, before, listOf(fresh)); list.b; list = list.b) texts.add(list.a());
  expect([...texts]).toEqual(['new']);
});
