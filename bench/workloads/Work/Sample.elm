module Work.Sample exposing (Item, Status(..), items, mix, pick)

{-| The data that the workloads share.
-}


type Status
    = Draft
    | Listed Int
    | Sold { buyer : String, day : Int }


type alias Item =
    { id : Int, title : String, seller : String, price : Float, stock : Int, tags : List String, status : Status }


{-| A number below the limit that looks random.
-}
pick : Int -> Int -> Int
pick limit n =
    modBy limit (modBy 65521 (n * 7919 + 13) * 31 // 7)


{-| Adds a number to a checksum.
-}
mix : Int -> Int -> Int
mix n total =
    modBy 1000003 (total * 31 + n)


item : Int -> Item
item id =
    { id = id
    , title = "Item " ++ String.fromInt id ++ " of the spring catalogue"
    , seller = "seller-" ++ String.fromInt (pick 60 id)
    , price = toFloat (pick 9000 id) / 100
    , stock = pick 25 id
    , tags = List.map (\n -> "tag" ++ String.fromInt (pick 40 (id * n))) (List.range 1 (pick 5 id))
    , status =
        case pick 3 id of
            0 ->
                Draft

            1 ->
                Listed (pick 30 id)

            _ ->
                Sold { buyer = "buyer-" ++ String.fromInt (pick 90 id), day = pick 365 id }
    }


items : Int -> List Item
items count =
    List.map item (List.range 1 count)
