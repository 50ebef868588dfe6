module Page.Footer exposing (main)

import Html exposing (Html)


main : Html msg
main =
    Html.footer [] [ Html.text "Three Elm apps share one runtime on this page." ]
