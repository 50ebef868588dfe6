module Geo exposing (Shape(..), area, origin, scale)

{-| Geometry for JavaScript, written in Elm.
-}


{-| Something with an area.
-}
type Shape
    = Box { w : Float, h : Float }
    | Circle Float


{-| The area of a shape.
-}
area : Shape -> Float
area shape =
    case shape of
        Box { w, h } ->
            w * h

        Circle radius ->
            pi * radius * radius


{-| Moves points away from the origin.
-}
scale : Float -> List { x : Float } -> List { x : Float }
scale factor points =
    List.map (\point -> { x = point.x * factor }) points


origin : { x : Float }
origin =
    { x = 0 }
