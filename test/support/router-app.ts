// An app of the pages A, B and C, which lacks only its router. The paths /a/1, /b/1 and /c/1 each lead to one of those.
import type { Files } from './folder';

export const PAGES = ['A', 'B', 'C'];

/** Repeats the code for each page. `$P` is its name, `$p` that in lower case, and `$i` its index. */
export function each(code: string, separator = ', '): string {
  const fill = (name: string, index: number): string =>
    code.replaceAll('$P', name).replaceAll('$p', name.toLowerCase()).replaceAll('$i', `${index}`);
  return PAGES.map(fill).join(separator);
}

function pageModule(name: string): string {
  return `module Page.${name} exposing (..)
import Html
import Html.Events
import Spa
type alias Model = { count : Int }
type Msg = Add Int
text = String.toUpper "text of ${name} "
show id = text ++ String.fromInt id
greet name id = name ++ show id
init id = ( { count = id + String.length text }, Cmd.none )
update (Add n) model = ( { model | count = model.count + n + String.length text }, Cmd.none )
view model = Html.button [ Html.Events.onClick (Add 2) ] [ Html.text (show model.count) ]
page id = Spa.element { init = init id, update = update, view = view }
record = { title = text, show = show }
entry = { slug = "${name.toLowerCase()}", show = show }
`;
}

const SPA = `module Spa exposing (..)
import Html
type Page model msg = Page { init : () -> ( model, Cmd msg ), update : msg -> model -> ( model, Cmd msg ), view : model -> Html.Html msg }
element given = Page { init = \\_ -> given.init, update = given.update, view = given.view }
open (Page inside) = inside
bundle { page, toModel, toMsg } =
    { init = \\id -> (open (page id)).init () |> Tuple.mapBoth toModel (Cmd.map toMsg)
    , update = \\msg model id -> (open (page id)).update msg model |> Tuple.mapBoth toModel (Cmd.map toMsg)
    , view = \\model id -> (open (page id)).view model |> Html.map toMsg
    }
`;

/** `definitions` must give Main its `init`, `update` and `view`. The flags are the path. */
export function routerApp(definitions: string): Files {
  const pages = PAGES.map((name) => [`src/Page/${name}.elm`, pageModule(name)]);
  return {
    ...Object.fromEntries(pages),
    'src/Spa.elm': SPA,
    'src/Main.elm': `module Main exposing (main)
${['Array', 'Browser', 'Dict', 'Html', 'Html.Lazy', 'Spa', 'Url'].map((name) => `import ${name}\n`).join('')}
import Url.Parser as Parser exposing ((</>), (<?>), int, oneOf, s)
import Url.Parser.Query as Query
${each('import Page.$P', '\n')}
type Model = NotFound | ${each('At$P Page.$P.Model', ' | ')}
type Msg = ${each('In$P Page.$P.Msg', ' | ')}
slugOf path = String.slice 1 2 path
indexOf path = String.indexes (slugOf path) "abc" |> List.head |> Maybe.withDefault -1
parse with path = Url.fromString ("http://a.test" ++ path) |> Maybe.andThen (Parser.parse with)
orNone = Maybe.withDefault "none"
wrapped toModel toMsg ( model, cmd ) = ( toModel model, Cmd.map toMsg cmd )
${definitions}
main = Browser.element { init = init, update = update, view = view, subscriptions = \\_ -> Sub.none }
`,
  };
}
