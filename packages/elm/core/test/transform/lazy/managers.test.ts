import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../../test/support/browser';
import { page } from '../../../../../../test/support/elm-sources';
import { fetchedText } from '../../../../../../test/support/lazy-site';
import { build } from '../../../../../../test/support/parcel';
import { project } from '../../../../../../test/support/project';

const LIVE = `module Live exposing (subscriptions)
import Browser.Events
import Json.Decode as D
subscriptions tag =
    Sub.batch
        [ Sub.map tag (Browser.Events.onAnimationFrame (always "frame"))
        , Browser.Events.onKeyDown (D.map tag (D.field "key" D.string))
        ]
`;

const MAIN = `module Main exposing (main)
import Browser
import Html
import Html.Events
import Live
import Set
update heard seen = if heard == "q" then Set.singleton "stopped" else Set.insert heard seen
main : Program () (Set.Set String) String
main =
    Browser.element
        { init = \\_ -> ( Set.singleton "idle", Cmd.none )
        , update = \\heard seen -> ( update heard seen, Cmd.none )
        , subscriptions = \\seen -> if Set.member "live" seen then Live.subscriptions identity else Sub.none
        , view = \\seen -> Html.button [ Html.Events.onClick "live" ] [ Html.text (String.join " " (Set.toList seen)) ]
        }
`;

test('effect managers that only lazy code uses get their handlers with it, and then start and stop', async () => {
  const app = project({
    'src/Live.elm': LIVE,
    'src/Main.elm': MAIN,
    'src/index.html': page(),
    'src/index.js': `import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });`,
  }).options({ lazy: ['./src/Live.elm'], lazyPrefetch: false });
  await build(app);

  const tab = await openBuilt(app);
  await tab.shows('idle');
  // The manager of events starts the keys of its listeners with this.
  expect(fetchedText(app, tab)).not.toContain('"d_"');
  await tab.page.click('button');
  await tab.shows('frame idle live');
  expect(fetchedText(app, tab)).toContain('"d_"');
  await tab.page.keyboard.press('a');
  await tab.shows('a frame idle live');
  await tab.page.keyboard.press('q');
  await tab.shows('stopped');
  await tab.page.keyboard.press('b');
  await tab.page.click('button');
  await tab.shows('frame live stopped');
});
