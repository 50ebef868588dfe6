port module Main exposing (main)

{-| Takes any value that JavaScript makes as its model, so that one build serves all tests of the debugger.
-}

import Array
import Browser
import Dict
import Html
import Json.Decode exposing (Value)
import Set


port send : (Value -> msg) -> Sub msg


type Any
    = Any


type Msg
    = Show Any


{-| The test puts the kernel's `_Json_unwrap` in its place.
-}
unwrap : Value -> a
unwrap value =
    unwrap value


makers =
    { array = Array.fromList, dict = Dict.fromList, set = Set.fromList }


main : Program Value Any Msg
main =
    Browser.element
        { init = \flags -> ( Tuple.first ( unwrap flags, makers ), Cmd.none )
        , update = \(Show next) _ -> ( next, Cmd.none )
        , subscriptions = \_ -> send (unwrap >> Show)
        , view = \_ -> Html.text ""
        }
