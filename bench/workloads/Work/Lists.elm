module Work.Lists exposing (run)

{-| Filtering, sorting and paging a table.
-}

import Work.Sample as Sample exposing (Item, Status(..), mix)


catalogue : List Item
catalogue =
    Sample.items 1000


daysListed : Item -> Maybe Int
daysListed item =
    case item.status of
        Listed days ->
            Just days

        _ ->
            Nothing


pages : Int -> List a -> List (List a)
pages size list =
    if List.isEmpty list then
        []

    else
        List.take size list :: pages size (List.drop size list)


run : Int -> Int
run seed =
    let
        inStock =
            List.filter (\item -> item.stock > modBy 4 seed) catalogue

        ( cheap, dear ) =
            List.partition (\item -> item.price < 20) inStock

        ( ids, stocks ) =
            List.unzip (List.map (\item -> ( item.id, item.stock )) dear)
    in
    List.foldl mix
        0
        [ List.sum (List.filterMap daysListed inStock)
        , List.length (List.concatMap .tags inStock)
        , List.sortBy .price cheap |> List.indexedMap (\rank item -> rank * item.id) |> List.sum
        , List.map2 (*) ids stocks |> List.maximum |> Maybe.withDefault 0
        , pages 25 (cheap ++ dear) |> List.map (List.map .stock >> List.sum) |> List.foldr mix 0
        , List.concat [ ids, List.reverse stocks, List.intersperse 0 ids ] |> List.length
        , List.length (List.filter (.tags >> List.any (String.endsWith "7")) catalogue)
        , List.length (List.filter (List.all (\id -> id > seed)) (pages 10 ids))
        ]
