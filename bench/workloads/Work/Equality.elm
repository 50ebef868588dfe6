module Work.Equality exposing (run)

{-| Finding what changed between two copies of some data, and looking values up by equality.
-}

import Work.Sample as Sample exposing (Item, Status(..), mix, pick)


saved : List Item
saved =
    Sample.items 400


{-| Equal to the saved items, but no object is the same.
-}
fetched : List Item
fetched =
    Sample.items 400


count : (a -> Bool) -> List a -> Int
count isCounted =
    List.filter isCounted >> List.length


unique : List a -> List a
unique =
    List.foldl
        (\each seen ->
            if List.member each seen then
                seen

            else
                each :: seen
        )
        []


run : Int -> Int
run seed =
    let
        selected =
            Just (pick 400 seed)

        seller =
            "seller-" ++ String.fromInt (pick 60 seed)
    in
    List.foldl mix
        0
        [ count identity (List.map2 (==) saved fetched)
        , count identity [ saved == fetched, List.drop 1 saved == fetched ]
        , count (\item -> Just item.id == selected || item.seller == seller) saved
        , count (\item -> item.status /= Draft && item.tags == []) saved
        , List.length (unique (List.map .stock saved))
        , List.length (unique (List.map (\item -> ( modBy 3 item.id, modBy 4 item.stock )) saved))
        , count (\item -> ( item.stock, item.seller ) < ( 12, seller )) saved
        ]
