// An app with a module for each way in which code can be needed, or not.
import { createHash } from 'node:crypto';
import { page } from '../../../../test/support/elm-sources';
import type { Files } from '../../../../test/support/folder';

/** Text that gzip cannot get much below `bytes`. */
export function noise(seed: string, bytes: number): string {
  return createHash('shake256', { outputLength: bytes }).update(seed).digest('base64');
}

function viewModule(name: string, bytes: number, imports = '', more = ''): Files {
  return {
    [`src/${name.replaceAll('.', '/')}.elm`]: `module ${name} exposing (view)

import Html
${imports}

view count =
    Html.p [] [ Html.text (String.repeat (count + 1) "${name} ${noise(name, bytes)}")${more} ]
`,
  };
}

const MAIN = `module Main exposing (main)

import Banner
import Browser
import Header
import Html
import Json.Decode as Decode
import Log
import Logo
import News
import Page.Help as Help
import Page.Home as Home
import Page.Terms as Terms
import Page.Tiny as Tiny
import Process
import Task
import Types exposing (Msg(..))


init flags url _ =
    ( { user = Decode.decodeValue (Decode.at [ "user", "age" ] Decode.int) flags
      , page = url.fragment
      , hasNews = False
      , log = ""
      }
    , Task.perform (\\_ -> Woke) (Process.sleep 10)
    )


step msg model =
    case msg of
        Woke ->
            { model | hasNews = True }

        Moved page ->
            Log.add { model | page = page }


viewPage count page =
    case page of
        Nothing ->
            Home.view count

        Just "terms" ->
            Terms.view count

        Just "help" ->
            Help.view count

        Just "tiny" ->
            Tiny.view count

        Just "banner" ->
            banner count

        Just _ ->
            Html.text "Not found"


banner =
    Banner.view


logo =
    Logo.view 0


view model =
    case model.user of
        Err _ ->
            [ Html.text "Wrong flags" ]

        Ok age ->
            [ Html.div [] [ logo, Header.view age ]
            , viewPage age model.page
            , if model.hasNews then News.view age else Html.text ""
            ]


main =
    Browser.application
        { init = init
        , update = \\msg model -> ( step msg model, Cmd.none )
        , view = \\model -> { title = "Site", body = view model }
        , subscriptions = \\_ -> Sub.none
        , onUrlChange = \\url -> Moved url.fragment
        , onUrlRequest = \\_ -> Woke
        }
`;

export const SITE: Files = {
  'src/Main.elm': MAIN,
  'src/Types.elm': 'module Types exposing (..)\n\ntype Msg = Woke | Moved (Maybe String)\n',
  'src/Log.elm':
    'module Log exposing (add)\n\nimport Count exposing (Count)\n\nadd model = { model | log = model.log ++ "." }\n',
  'src/Count.elm': 'module Count exposing (..)\n\ntype alias Count = Int\n\nnone = 0\n',
  // Every view needs it, once the flags are right.
  ...viewModule('Header', 2000),
  // The same, but by way of a constant.
  ...viewModule('Logo', 2000),
  // Every visit needs it a moment later.
  ...viewModule('News', 2000),
  ...viewModule('Page.Home', 2000, 'import Chart', ', if count > 5 then Chart.view count else Html.text ""'),
  // The front page needs it with some data.
  ...viewModule('Chart', 2000),
  ...viewModule('Page.Terms', 3000, 'import Law', ', Law.view count'),
  ...viewModule('Law', 5000),
  ...viewModule('Page.Help', 4000),
  ...viewModule('Page.Tiny', 10),
  ...viewModule('Banner', 10),
  'src/index.html': page('./index.js', ''),
  'src/index.js': "import { Elm } from './Main.elm';\nElm.Main.init({ flags: { user: { age: 0 } } });\n",
};
