module Main exposing (main)

import Browser
import Html exposing (Html)
import Html.Attributes exposing (class, id, src)
import Html.Events exposing (onClick)


view : Int -> Html ()
view count =
    Html.div []
        [ Html.p [ id "title", class "css:./card.module.css#title" ] [ Html.text "Named from Elm" ]
        , Html.img [ id "logo", src "url:./logo.svg" ] []
        , Html.img [ id "dot", src "data-url:./dot.svg" ] []
        , Html.p [] [ Html.text "bundle-text:./help.txt" ]
        , Html.button [ onClick () ] [ Html.text ("Clicks: " ++ String.fromInt count) ]
        ]


main : Program () Int ()
main =
    Browser.sandbox { init = 0, update = \_ count -> count + 1, view = view }
