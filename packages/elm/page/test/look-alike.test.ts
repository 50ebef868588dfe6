// Whether init changed is decided by comparing values that Elm's kernel made.
import { expect, test } from 'vitest';
import { connected } from '../../../../test/support/browser';
import { counter, replaced, serveHot, swap } from '../../../../test/support/hot-apps';

test('tasks and views in init are alike after they were used, and differ in what they were given', async () => {
  const main = counter('element')
    .replace('import Label', '$&\nimport Browser.Dom\nimport Html.Lazy\nimport Json.Encode as Encode')
    .replace('items : List Int', 'items : List (Html Msg)')
    .replace('items = []', 'items = [ shown, Html.div [ Html.Attributes.property "a" Encode.null ] [] ]')
    .replace(
      '(Label.text ++ " " ++ String.fromInt model.count ++ ".") ]',
      '$& |> \\own -> Html.p [] (own :: model.items)',
    )
    .replace(
      'fromMain "init"',
      'Cmd.batch [ waiting, Task.attempt (always Nothing_) (Browser.Dom.focus "x") ]',
    )
    .concat(
      'shown = Html.Lazy.lazy Html.text "lazy"\nwaiting = Task.perform (always Nothing_) (Process.sleep 90000)\n',
    );
  const { app, tab } = await serveHot({ 'src/Main.elm': main });
  await tab.page.click('.Main');
  await swap(app, tab, 'two');
  await tab.shows('two 1.lazy');

  const edits = [
    ['90000', '80000'],
    ['focus "x"', 'focus "y"'],
    ['Dom.focus', 'Dom.blur'],
    ['"lazy"', '"idle"'],
    ['Encode.null', '(Encode.int 1)'],
  ];
  for (const [index, [from, to]] of edits.entries()) {
    await connected(tab);
    app.write({ 'src/Main.elm': replaced(app.read('src/Main.elm'), from, to) });
    await expect.poll(() => tab.loads, { message: to }).toBe(index + 2);
  }
  const reasons = new Set(tab.console.filter((line) => line.startsWith('[parcel-elm]')));
  expect([...reasons]).toEqual([
    '[parcel-elm] The page reloads: Main cannot keep its state, because the result of its init changed.',
  ]);
});
