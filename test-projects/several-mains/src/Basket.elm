port module Basket exposing (main)

import Browser
import Html exposing (Html)
import Ui


port added : (String -> msg) -> Sub msg


type Msg
    = Added String
    | Emptied


update : Msg -> List String -> List String
update msg items =
    case msg of
        Added item ->
            items ++ [ item ]

        Emptied ->
            []


view : List String -> Html Msg
view items =
    Ui.panel "Basket"
        [ Html.p [] [ Html.text ("You have: " ++ String.join ", " items) ]
        , Ui.button "Empty" Emptied
        ]


main : Program () (List String) Msg
main =
    Browser.element
        { init = \_ -> ( [], Cmd.none )
        , update = \msg items -> ( update msg items, Cmd.none )
        , subscriptions = \_ -> added Added
        , view = view
        }
