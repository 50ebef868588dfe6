module Kit.Badge exposing (view)

import Html exposing (Html)
import Html.Attributes exposing (src)


view : String -> Html msg
view label =
    Html.span [] [ Html.img [ src "url:./badge.svg" ] [], Html.text ("Badge: " ++ label) ]
