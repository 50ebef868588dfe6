module Ui exposing (button, panel)

import Html exposing (Html)
import Html.Attributes exposing (id)
import Html.Events exposing (onClick)


panel : String -> List (Html msg) -> Html msg
panel title content =
    Html.section [ id (String.toLower title) ] (Html.h2 [] [ Html.text title ] :: content)


button : String -> msg -> Html msg
button label msg =
    Html.button [ onClick msg ] [ Html.text label ]
