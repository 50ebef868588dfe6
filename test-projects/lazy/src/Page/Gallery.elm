module Page.Gallery exposing (view)

import Html exposing (Html)
import Html.Attributes exposing (alt, class, src)


view : Html msg
view =
    Html.figure [ class "css:./gallery.module.css#frame" ]
        [ Html.img [ src "url:./logo.svg", alt "The logo" ] [] ]
