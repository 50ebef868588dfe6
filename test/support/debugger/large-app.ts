import { expect } from 'vitest';
import type { Page } from 'playwright-core';
import type { Tab } from '../browser';

/** Its model and its message hold a million items. `swap` can change its label. It names a file, as most apps do. */
const LARGE_MAIN = `module Main exposing (main)

import Browser
import Html
import Html.Attributes exposing (class, title)
import Html.Events exposing (onClick)
import Label

type alias Model = { count : Int, rows : List Int }
type Msg = Got (List Int)

main : Program () Model Msg
main =
    Browser.sandbox
        { init = { count = 0, rows = List.range 1 1000000 }
        , update = \\(Got rows) model -> { model | count = model.count + 1, rows = 0 :: rows }
        , view = \\model -> Html.button [ class "Main", title "bundle-text:./title.txt", onClick (Got model.rows) ] [ Html.text (Label.text ++ " " ++ String.fromInt model.count ++ ".") ]
        }
`;

export const LARGE_APP = { 'src/Main.elm': LARGE_MAIN, 'src/title.txt': 'Large' };

export async function openDebugger({ page }: Tab): Promise<Page> {
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.click('svg')]);
  return popup;
}

export async function expectShown(popup: Page, text: string): Promise<void> {
  await expect.poll(() => popup.textContent('body')).toContain(text);
}
