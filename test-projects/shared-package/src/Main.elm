module Main exposing (main)

import Html exposing (Html)
import Kit.Badge


main : Html msg
main =
    Kit.Badge.view "new"
