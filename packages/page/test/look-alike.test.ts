// Whether init changed is decided by comparing values that Elm's kernel made.
import { describe, expect, test } from 'vitest';
import { connected } from '../../../test/support/browser';
import { counter, replaced, serveHot, swap } from '../../../test/support/hot-apps';
import { curry } from '../src/hot-reload/kernel';
import { lookAlike } from '../src/hot-reload/look-alike';
import { marking } from '../src/hot-reload/makers';

// The offline packages lack the kernels that make these.
describe('values of the shapes that packages make', () => {
  const bytes = (...all: number[]) => new DataView(new Uint8Array([9, ...all]).buffer, 1);
  const shader = (src: string) => ({ src, attributes: { at: 'at' }, uniforms: {} });
  const blob = marking(
    '_Http_bytesToBlob',
    curry(2, (type: string, content: DataView) => new Blob([content], { type })),
  );

  test.each<[string, () => unknown, () => unknown]>([
    ['the pattern of a Regex', () => /a/g, () => /b/g],
    ['the options of a Regex', () => /a/g, () => /a/gi],
    ['Bytes', () => bytes(1, 2), () => bytes(1, 3)],
    ['the width of Bytes', () => bytes(), () => bytes(0)],
    ['a vector', () => new Float64Array([1, 2]), () => new Float64Array([1, 3])],
    ['a Char', () => new String('a'), () => new String('b')],
    ['a shader', () => shader('red'), () => shader('blue')],
    ['a part of a request', () => blob.f('a/b', bytes(1)), () => blob('a/b')(bytes(2))],
    ['an empty JSON value', () => ({ $: 0, a: [] }), () => ({ $: 0, a: {} })],
    [
      'JSON with a null',
      () => ({ $: 0, a: { $: 1, b: 1, c: null } }),
      () => ({ $: 0, a: { $: 1, b: 1, c: 1 } }),
    ],
    ["a record's id", () => ({ src: 'a', id: 1 }), () => ({ src: 'a', id: 2 })],
  ])('differ in %s, and are like themselves', (_, one, other) => {
    expect([lookAlike(one(), other()), lookAlike(other(), one())]).toEqual([false, false]);
    expect([lookAlike(one(), one()), lookAlike(other(), other())]).toEqual([true, true]);
  });

  test('a shader that was drawn is like a new one', () => {
    expect(lookAlike({ ...shader('red'), id: 3 }, shader('red'))).toBe(true);
  });
});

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
