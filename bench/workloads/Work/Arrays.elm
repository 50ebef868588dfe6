module Work.Arrays exposing (run)

{-| A board game: reading the neighbours of cells in a grid, and writing some.
-}

import Array exposing (Array)
import Work.Sample exposing (mix, pick)


size : Int
size =
    32


cellAt : Array Int -> Int -> Int -> Int
cellAt grid column row =
    if column < 0 || row < 0 || column >= size || row >= size then
        0

    else
        Maybe.withDefault 0 (Array.get (row * size + column) grid)


spread : Array Int -> Array Int
spread grid =
    let
        next index own =
            [ ( -1, 0 ), ( 1, 0 ), ( 0, -1 ), ( 0, 1 ) ]
                |> List.map (\( right, down ) -> cellAt grid (modBy size index + right) (index // size + down))
                |> List.foldl max own
                |> (\highest -> clamp 0 9 (highest - 1))
    in
    Array.indexedMap next grid


run : Int -> Int
run seed =
    List.range 1 200
        |> List.foldl (\n -> Array.set (pick (size * size) (n + seed)) 9) (Array.repeat (size * size) 0)
        |> spread
        |> spread
        |> Array.filter (\cell -> cell > 0)
        |> Array.foldl mix 0
