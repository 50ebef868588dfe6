// A single-page app of any number of small lazy pages. It shows page N at #N.
import { page } from './elm-sources';
import type { Files } from './folder';

export const EVERY_PAGE = { lazy: ['./src/Page/*.elm'], lazyPrefetch: false };

const lazyPage = (id: number): string => `module Page.P${id} exposing (Msg, init, update, view)

import Html
import Html.Events
import Texts


type Msg
    = Add Int


init : String -> Int
init fragment =
    String.length fragment + ${id}


update : Msg -> Int -> Int
update (Add step) count =
    count + step


view : Int -> Html.Html Msg
view count =
    Html.button [ Html.Events.onClick (Add ${id}) ] [ Html.text (Texts.title${id} count) ]
`;

/** Two modules grow with the pages, and every chunk has some code of both: the main and the texts. */
export function manyPages(count: number): Files {
  const ids = [...Array(count).keys()];
  const each = (text: (id: number) => string): string => ids.map(text).join('\n');
  const texts = `module Texts exposing (..)

${each((id) => `\ntitle${id} : Int -> String\ntitle${id} count =\n    "Page ${id} counts " ++ String.fromInt count\n`)}`;
  const main = `module Main exposing (main)

import Browser
import Html
${each((id) => `import Page.P${id}`)}


type Page
    = Nowhere
${each((id) => `    | On${id}`)}


type Msg
    = Moved (Maybe String)
${each((id) => `    | In${id} Page.P${id}.Msg`)}


route : Maybe String -> ( Page, Int )
route fragment =
    case fragment of
${each((id) => `        Just "${id}" ->\n            ( On${id}, Page.P${id}.init (String.trim "${id}") )\n`)}
        _ ->
            ( Nowhere, 0 )


update : Msg -> ( Page, Int ) -> ( Page, Int )
update msg ( page, count ) =
    case msg of
${each((id) => `        In${id} inner ->\n            ( page, Page.P${id}.update inner count )\n`)}
        Moved fragment ->
            route fragment


view : ( Page, Int ) -> Html.Html Msg
view ( page, count ) =
    case page of
${each((id) => `        On${id} ->\n            Html.map In${id} (Page.P${id}.view count)\n`)}
        Nowhere ->
            Html.text "nowhere"


main : Program () ( Page, Int ) Msg
main =
    Browser.application
        { init = \\_ url _ -> ( route url.fragment, Cmd.none )
        , update = \\msg model -> ( update msg model, Cmd.none )
        , view = \\model -> { title = "Site", body = [ view model ] }
        , subscriptions = always Sub.none
        , onUrlChange = \\url -> Moved url.fragment
        , onUrlRequest = always (Moved Nothing)
        }
`;
  return {
    ...Object.fromEntries(ids.map((id) => [`src/Page/P${id}.elm`, lazyPage(id)])),
    'src/Texts.elm': texts,
    'src/Main.elm': main,
    'src/index.html': page('./index.js', ''),
    'src/index.js': "import { Elm } from './Main.elm';\nElm.Main.init();\n",
  };
}
