import { describe, expect, test } from 'vitest';
import type { Tab } from '../../support/browser';
import { counter } from '../../support/counter-app';
import { replaced, swap } from '../../support/hot-edits';
import { shareProcesses } from '../bundler';
import { ofCore, sampled } from '../depth';
import { serveHot } from './serve-hot';

shareProcesses();

const SHOWS_MODEL = replaced(
  counter('element'),
  '++ ".")',
  '++ ". " ++ Debug.toString ( model.later, model.items ))',
);
const KEPT = '[parcel-elm] Main kept its state.';
const DROPPED = "The debugger's history was dropped.";

const notices = (tab: Tab): string[] => tab.console.filter((line) => line.startsWith('[parcel-elm]'));

describe.each(sampled([false, true]))('with debug: %s', (debug) => {
  /** What the console says after a swap that follows a message. */
  const notice = (...sentences: string[]): string[] => {
    const all = [...sentences, ...(debug ? [DROPPED] : [])];
    return all.length > 0 ? [[KEPT, ...all].join(' ')] : [];
  };

  test('the model lives through changes of its type and of Msg, and the console says what was reset', async () => {
    const main = replaced(
      SHOWS_MODEL,
      'count = model.count + 1',
      'count = model.count + 1, later = Just (Later { note = "kept" })',
    );
    const { app, tab } = await serveHot({ 'src/Main.elm': main }, { debug });
    let clicks = 0;
    const change = async (edits: [string, string][], shown: string, said: string[]) => {
      await tab.page.click('.Main');
      await tab.shows(` ${++clicks}.`);
      tab.console.length = 0;
      await swap(app, tab, `edit${clicks}`, ...edits);
      await tab.shows(`edit${clicks} ${clicks}. ${shown}`);
      expect(notices(tab)).toEqual(said);
    };
    const kept = '(Just (Later { note = "kept" })';

    await change(
      [
        ['{ count : Int', '{ new : Int, count : Int'],
        ['{ count = 0', '{ new = 7, count = 0'],
        ['model.items )', 'model.items, model.new )'],
      ],
      `${kept},[],7)`,
      notice('Added from init: model.new.'),
    );
    await change(
      [
        ['new : Int', 'new : String'],
        ['new = 7', 'new = "seven"'],
      ],
      `${kept},[],"seven")`,
      notice('Reset from init: model.new.'),
    );
    await change(
      [
        ['new : String, ', ''],
        ['new = "seven", ', ''],
        [', model.new', ''],
      ],
      `${kept},[])`,
      notice(),
    );
    await change([['type Later =', 'type Later = Never_ |']], kept, notice());
    await change([['type Later = Never_ |', 'type Later =']], kept, notice());
    await change([['| Clicked', '| Extra String | Clicked']], kept, notice());
    await change([['Clicked', 'Pressed']], kept, notice());
    expect(await tab.page.evaluate('sent.filter((each) => each === "init").length')).toBe(1);

    await change(
      [
        ['Later { note : String }', 'Sooner'],
        ['(Later { note = "kept" })', 'Sooner'],
      ],
      '(Nothing,[])',
      notice('Reset from init: model.later.', "init's commands ran again."),
    );
    await tab.page.keyboard.press('a');
    await tab.page.evaluate('app.ports.toMain.send(1000)');
    await tab.shows(` ${1100 + clicks}.`);
  });

  ofCore.test(
    "a page's model gets its new field from init at the current URL, and a reset one loads again",
    async () => {
      const main = `module Main exposing (main)
import Browser
import Browser.Navigation as Nav
import Html exposing (..)
import Html.Attributes exposing (href)
import Html.Events exposing (onClick)
import Label
import Task
type Page = Home | Shop { clicks : Int, goods : Goods }
type Goods = Loading | Loaded (List { name : String })
type Msg = Go Browser.UrlRequest | Went String | Clicked | Got Goods
open path =
    if path == "/shop" then
        ( Shop { clicks = 0, goods = Loading }, Task.perform Got (Task.succeed (Loaded [ { name = "tea" } ])) )
    else
        ( Home, Cmd.none )
main : Program () ( Nav.Key, Page ) Msg
main = Browser.application
    { init = \\_ url key -> Tuple.mapFirst (Tuple.pair key) (open url.path)
    , onUrlRequest = Go
    , onUrlChange = .path >> Went
    , subscriptions = always Sub.none
    , view = \\( _, page ) ->
        { title = "", body = [ a [ href "/shop" ] [ text Label.text ], button [ onClick Clicked ] [ text (Debug.toString page) ] ] }
    , update = \\msg ( key, page ) ->
        Tuple.mapFirst (Tuple.pair key) <|
            case ( msg, page ) of
                ( Go (Browser.Internal url), _ ) -> ( page, Nav.pushUrl key url.path )
                ( Went path, _ ) -> open path
                ( Clicked, Shop shop ) -> ( Shop { shop | clicks = shop.clicks + 1 }, Cmd.none )
                ( Got goods, Shop shop ) -> ( Shop { shop | goods = goods }, Cmd.none )
                _ -> ( page, Cmd.none )
    }
`;
      const { app, tab } = await serveHot({ 'src/Main.elm': main }, { debug });
      const shows = (...texts: string[]) => Promise.all(texts.map((text) => tab.shows(text, 'button')));
      await tab.page.click('a');
      await tab.page.click('button');
      await shows('clicks = 1', 'tea');
      await swap(
        app,
        tab,
        'two',
        ['clicks : Int', 'clicks : Int, sort : String'],
        ['clicks = 0', 'clicks = 0, sort = "up"'],
      );
      await shows('clicks = 1', 'tea', 'sort = "up"');
      await tab.page.click('button');
      await swap(
        app,
        tab,
        'three',
        ['name : String', 'name : String, price : Int'],
        ['"tea"', '"tea", price = 3'],
      );
      await shows('clicks = 2', 'price = 3');
      expect(notices(tab)).toEqual([
        ...notice('Added from init: model.2.Shop.sort.'),
        ...notice('Reset from init: model.2.Shop.goods.', "init's commands ran again."),
      ]);
    },
  );

  ofCore.test(
    'a handler of the old code that fires during the swap does not reach the new code',
    async () => {
      const main = `module Main exposing (main)
import Browser
import Html exposing (..)
import Html.Events exposing (..)
import Json.Decode
import Label
type Msg = Left Int
main : Program () (List String) Msg
main = Browser.sandbox
    { init = []
    , update = \\(Left why) seen -> Debug.toString why :: seen
    , view = \\seen -> div [] [ text (Label.text ++ Debug.toString seen), node "x-leaving" [ on "left" (Json.Decode.succeed (Left 1)) ] [] ]
    }
`;
      const element = `customElements.define('x-leaving', class extends HTMLElement {
      disconnectedCallback() { window.left = this.dispatchEvent(new Event('left')); }
    });`;
      const { app, tab } = await serveHot({ 'src/Main.elm': main }, { debug });
      await tab.page.evaluate(element);
      await swap(
        app,
        tab,
        'two',
        ['Left Int', 'Left String'],
        ['Left 1', 'Left "text"'],
        ['"x-leaving"', '"p"'],
      );
      await tab.has('left', true);
      await swap(app, tab, 'three');
      await tab.shows('three[]');
    },
  );
});

ofCore.test(
  "a change to a type that another module hides is seen, and a new command of init's runs",
  async () => {
    const hidden =
      'module Hidden exposing (Hidden, start)\ntype Hidden = Hidden Inner\ntype Inner = A | B Int\nstart = Hidden (B 1)\n';
    const main = SHOWS_MODEL.replace('import Label', 'import Label\nimport Hidden')
      .replace('List Int', 'Hidden.Hidden')
      .replace('items = []', 'items = Hidden.start');
    const { app, tab } = await serveHot({ 'src/Main.elm': main, 'src/Hidden.elm': hidden });
    await tab.page.click('.Main');
    app.write({ 'src/Hidden.elm': hidden.replace('B Int', 'B String').replace('B 1', 'B "b"') });
    await tab.shows('one 1. (Nothing,Hidden (B "b"))');
    await swap(
      app,
      tab,
      'two',
      ['{ count : Int', '{ more : Int, count : Int'],
      ['{ count = 0', '{ more = 0, count = 0'],
      ['"init"', '"load more"'],
    );
    await tab.has('sent', ['init', 'clicked', 'load more']);
    await tab.shows('two 1.');
  },
);

ofCore.test(
  "the debugger's history stays while the types do, and it records again after they changed",
  async () => {
    const { app, tab } = await serveHot({ 'src/Main.elm': counter('element') }, { debug: true });
    const recorded = (count: number) =>
      tab.has("document.querySelector('svg + span').textContent", String(count));
    await tab.page.click('.Main');
    await swap(
      app,
      tab,
      'two',
      ['type Msg', 'type Unused = Unused\ntype Msg'],
      ['count : Int, later : Maybe Later', 'later : Maybe Later, count : Int'],
    );
    await recorded(1);

    const [popup] = await Promise.all([tab.page.waitForEvent('popup'), tab.page.click('svg')]);
    await popup.click('.elm-debugger-entry');
    await swap(app, tab, 'three', ['Clicked', 'Pressed']);
    await tab.page.click('.Main');
    await tab.shows('three 2.');
    await expect
      .poll(() => popup.locator('.elm-debugger-entry-content').allTextContents())
      .toEqual(['Pressed']);
  },
);
