module Main exposing (main)

import Browser
import Html exposing (Html)
import Html.Attributes exposing (href, src)
import Html.Events exposing (onClick)
import Icons
import Routes
import Schema
import Text


view : Int -> Html ()
view count =
    Html.div []
        [ Html.h1 [] [ Html.text (Text.cartHello Text.En { name = "Ada" }) ]
        , Html.button [ onClick () ] [ Html.text (Text.cartItems Text.De count) ]
        , Html.a [ href (Routes.userShow { id = 7 }) ] [ Html.img [ src Icons.star ] [] ]
        , Html.p [] [ Html.text ("Schema " ++ String.fromInt Schema.version) ]
        ]


main : Program () Int ()
main =
    Browser.sandbox { init = 0, update = \_ count -> count + 1, view = view }
