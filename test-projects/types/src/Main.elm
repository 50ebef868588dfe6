port module Main exposing (main)

import Browser
import Html


port saved : { name : String, total : Int } -> Cmd msg


port status : (String -> msg) -> Sub msg


type alias Flags =
    { name : String, scores : List Int, nickname : Maybe String }


init : Flags -> ( String, Cmd msg )
init { name, scores, nickname } =
    ( "Saving...", saved { name = Maybe.withDefault name nickname, total = List.sum scores } )


main : Program Flags String String
main =
    Browser.element
        { init = init
        , update = \text _ -> ( text, Cmd.none )
        , subscriptions = \_ -> status identity
        , view = Html.text
        }
