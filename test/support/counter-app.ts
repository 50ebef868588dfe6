export type Kind = 'sandbox' | 'element' | 'document' | 'application';

const PROGRAMS: Record<Kind, string> = {
  sandbox: 'Browser.sandbox { init = initial, update = \\msg -> update msg >> Tuple.first, view = view }',
  element: 'Browser.element { init = init, update = update, subscriptions = subscriptions, view = view }',
  document:
    'Browser.document { init = init, update = update, subscriptions = subscriptions, view = document }',
  application: `Browser.application
        { init = \\flags _ _ -> init flags, update = update, subscriptions = subscriptions, view = document
        , onUrlRequest = always Nothing_, onUrlChange = always Nothing_
        }`,
};

/** A counter, with places for a test to edit. Its model holds no navigation key. */
export function counter(kind: Kind, name = 'Main'): string {
  return `port module ${name} exposing (main)

import Browser
import Browser.Events
import Html exposing (Html)
import Html.Attributes exposing (class)
import Html.Events exposing (onClick)
import Json.Decode as Decode
import Label
import Process
import Task

port from${name} : String -> Cmd msg
port to${name} : (Int -> msg) -> Sub msg

type alias Model = { count : Int, later : Maybe Later, items : List Int }
type Later = Later { note : String }
type Msg = Add Int | Clicked | Nothing_

initial : Model
initial = { count = 0, later = Nothing, items = [] }

init : () -> ( Model, Cmd Msg )
init _ = ( initial, from${name} "init" )

update : Msg -> Model -> ( Model, Cmd Msg )
update msg model =
    case msg of
        Clicked -> ( { model | count = model.count + 1 }, from${name} "clicked" )
        Add n -> ( { model | count = model.count + n }, Cmd.none )
        _ -> ( model, Cmd.none )

subscriptions : Model -> Sub Msg
subscriptions _ = Sub.batch [ to${name} Add, Browser.Events.onKeyDown (Decode.succeed (Add 100)) ]

view : Model -> Html Msg
view model = Html.button [ class "${name}", onClick Clicked ] [ Html.text (Label.text ++ " " ++ String.fromInt model.count ++ ".") ]

document : Model -> Browser.Document Msg
document model = { title = Label.text, body = [ view model ] }

main : Program () Model Msg
main =
    ${PROGRAMS[kind]}
`;
}

export const LABEL = 'module Label exposing (text)\n\ntext =\n    "one"\n';

export const START_MAIN = `import { Elm } from './Main.elm';
window.Elm = Elm;
window.sent = [];
window.app = Elm.Main.init({ node: document.getElementById('app') });
app.ports?.fromMain?.subscribe((text) => sent.push(text));`;
