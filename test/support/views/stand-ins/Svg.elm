module Svg exposing (circle, g, node, svg, text_)

{-| Stands in for elm/svg. It calls the kernel, since the offline packages cannot give the module VirtualDom.
-}

import Elm.Kernel.VirtualDom
import Html exposing (Attribute, Html)


node : String -> List (Attribute msg) -> List (Html msg) -> Html msg
node =
    Elm.Kernel.VirtualDom.nodeNS "http://www.w3.org/2000/svg"


svg =
    node "svg"


g =
    node "g"


circle =
    node "circle"


text_ =
    node "text"
