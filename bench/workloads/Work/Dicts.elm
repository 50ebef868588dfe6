module Work.Dicts exposing (run)

{-| Indexing and grouping, by numbers, strings and tuples.
-}

import Dict exposing (Dict)
import Set
import Work.Sample as Sample exposing (Item, mix, pick)


catalogue : List Item
catalogue =
    Sample.items 500


countBy : (a -> comparable) -> List a -> Dict comparable Int
countBy keyOf =
    List.foldl (\each -> Dict.update (keyOf each) (\count -> Just (Maybe.withDefault 0 count + 1))) Dict.empty


checksum : Dict k Int -> Int
checksum =
    Dict.foldl (\_ -> mix) 0


run : Int -> Int
run seed =
    let
        byId =
            Dict.fromList (List.map (\item -> ( item.id, item )) catalogue)

        wanted =
            List.map (\n -> pick 700 (n + seed)) (List.range 1 500)

        chosen =
            Set.fromList wanted

        tags =
            Set.fromList (List.concatMap .tags catalogue)
    in
    List.foldl mix
        0
        [ List.filterMap (\id -> Dict.get id byId) wanted |> countBy .seller |> checksum
        , countBy (\item -> ( item.stock, modBy 4 item.id )) catalogue |> checksum
        , Dict.filter (\id _ -> Set.member id chosen) byId |> Dict.map (\_ item -> item.stock) |> checksum
        , List.foldl Dict.remove byId (List.take 100 wanted) |> Dict.keys |> List.sum
        , Set.size (Set.union tags (Set.map String.toUpper tags))
        ]
