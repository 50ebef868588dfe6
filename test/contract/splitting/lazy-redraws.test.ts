// lydell's fork of elm/browser starts no draw inside another. The draw that a chunk resumes goes around its animator.
import { expect } from 'vitest';
import { openBuilt } from '../../support/browser';
import { page } from '../../support/elm-sources';
import { project } from '../../support/project';
import { build } from '../bundler';
import { ofCore } from '../depth';

const MAIN = `module Main exposing (main)
import Browser
import Html exposing (..)
import Html.Events exposing (onClick)
import Late
view count = div [] (button [ onClick 1 ] [ text (String.fromInt count) ] :: (if count > 0 then [ Late.view ] else []))
main = Browser.sandbox { init = 0, update = (+), view = view }
`;

const LATE = `module Late exposing (view)
import Html exposing (..)
import Html.Events exposing (stopPropagationOn)
import Json.Decode
view = node "x-eager" [ stopPropagationOn "ready" (Json.Decode.succeed ( 10, True )) ] [ text " late" ]
`;

const START = `import { Elm } from './Main.elm';
let times = 0;
customElements.define('x-eager', class extends HTMLElement {
  connectedCallback() { if (times++ === 0) this.dispatchEvent(new Event('ready')); }
});
Elm.Main.init({ node: document.getElementById('app') });`;

ofCore.test('a message that the first draw of a lazy view causes is drawn after it', async () => {
  const files = {
    'src/Main.elm': MAIN,
    'src/Late.elm': LATE,
    'src/index.js': START,
    'src/index.html': page(),
  };
  const app = project(files).options({ lazy: ['./src/Late.elm'], lazyPrefetch: false });
  await build(app);
  const tab = await openBuilt(app);
  await tab.page.click('button');
  await tab.shows('11 late');
  expect(tab.requests.join()).toContain('Late');
  expect(await tab.page.locator('x-eager').count()).toBe(1);
});
