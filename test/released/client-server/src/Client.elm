module Client exposing (main)

import Html exposing (Html)
import Price


main : Html msg
main =
    Html.text (Price.format 1205)
