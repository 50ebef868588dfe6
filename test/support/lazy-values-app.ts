// An app that takes Json.Values in every way that there is, and reads them only in a lazy module.
import { page } from './elm-sources';
import type { Files } from './folder';

const READER = `module Reader exposing (read, ignore)
import Json.Decode as D
import Json.Encode as E
shown = D.oneOf [ D.string, D.map String.fromInt D.int, D.null "null" ]
ancestors = D.map2 (++) (D.field "id" D.string) (D.oneOf [ D.field "parentNode" (D.lazy (\\_ -> ancestors)), D.succeed "" ])
readers =
    [ D.field "n" shown
    , D.at [ "self", "self", "n" ] shown
    , D.at [ "target", "value" ] shown
    , D.at [ "target", "dataset", "row" ] shown
    , D.at [ "currentTarget" ] ancestors
    , D.at [ "target", "files" ] (D.map String.concat (D.list (D.field "name" D.string)))
    , D.at [ "dataTransfer", "types" ] (D.index 0 shown)
    , D.at [ "detail", "n" ] shown
    , D.field "bytes" (D.field "0" shown)
    , D.field "items" (D.map (String.fromInt << List.sum) (D.list (D.field "n" D.int)))
    , D.field "pairs" (D.map (List.map (\\( k, v ) -> k ++ v) >> String.concat) (D.keyValuePairs shown))
    , D.field "json" (D.map (E.encode 0) D.value)
    , D.field "wrong" (D.map (D.decodeValue D.int >> Result.mapError D.errorToString >> either) D.value)
    , D.field "computed" (D.field (String.reverse "terces") shown)
    ]
either result =
    case result of
        Ok _ -> "ok"
        Err text -> text
read value = String.join " " (List.filterMap (\\reader -> Result.toMaybe (D.decodeValue reader value)) readers)
ignore value = if read value == "never" then E.null else value
`;

const MAIN = `port module Main exposing (main)
import Browser
import Browser.Events
import Html
import Html.Attributes exposing (id)
import Html.Events
import Json.Decode as D
import Json.Encode as E
import Reader
import Task
port say : String -> Cmd msg
port back : D.Value -> Cmd msg
port wrapped : (D.Value -> msg) -> Sub msg
port twice : (D.Value -> msg) -> Sub msg
port typed : ({ list : List (Maybe D.Value), pair : ( Int, D.Value ) } -> msg) -> Sub msg
port tasked : (D.Value -> msg) -> Sub msg
port echo : (D.Value -> msg) -> Sub msg
port keep : (D.Value -> msg) -> Sub msg
port recall : (() -> msg) -> Sub msg
port show : (D.Value -> msg) -> Sub msg
type Msg = Read (List D.Value) | Say String | Task D.Value | Echo D.Value | Keep D.Value | Recall | Show D.Value
one value = Read [ value ]
readKind value = Result.withDefault "" (D.decodeValue (D.field "kind" D.string) value)
update msg model =
    case msg of
        Read values -> ( model, say (String.join ", " (List.map Reader.read values)) )
        Say text -> ( model, say text )
        Task value -> ( model, Task.perform one (Task.succeed value) )
        Echo value -> ( model, back (E.list identity [ Reader.ignore value ]) )
        Keep value -> ( { model | kept = value }, Cmd.none )
        Recall -> ( model, say (Reader.read model.kept) )
        Show value -> ( { model | shown = Just value }, Cmd.none )
subscriptions _ =
    Sub.batch
        [ wrapped one, twice (readKind >> Say), twice one, tasked Task, echo Echo, keep Keep, show Show
        , typed (\\{ list, pair } -> Read (Tuple.second pair :: List.filterMap identity list))
        , recall (always Recall), Browser.Events.onKeyDown (D.map one D.value)
        ]
view model =
    Html.div [ id "outer" ]
        [ Html.input [ id "field", Html.Events.preventDefaultOn "poke" (D.map (\\v -> ( one v, True )) D.value) ] []
        , Html.output [] [ Html.text (Maybe.withDefault "" (draw model.shown)) ]
        ]
draw shown =
    case shown of
        Just value -> Just (Reader.read value)
        Nothing -> Nothing
init flags = ( { kept = flags, shown = Nothing }, if readKind flags == "read" then say (Reader.read flags) else Cmd.none )
main : Program D.Value { kept : D.Value, shown : Maybe D.Value } Msg
main = Browser.element { init = init, update = update, subscriptions = subscriptions, view = view }
`;

export const VALUES_APP: Files = {
  'src/Main.elm': MAIN,
  'src/Reader.elm': READER,
  'src/index.html': page(),
  'src/index.js': `import { Elm } from './Main.elm';\nwindow.Elm = Elm;`,
};
