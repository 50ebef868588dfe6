module Work.Decoding exposing (run)

{-| Encoding a response, and decoding it from its text, with both `mapN` and a pipeline.
-}

import Json.Decode as Decode exposing (Decoder)
import Json.Encode as Encode
import Work.Sample as Sample exposing (Item, Status(..), mix)


encodeStatus : Status -> Encode.Value
encodeStatus status =
    case status of
        Draft ->
            Encode.null

        Listed days ->
            Encode.object [ ( "kind", Encode.string "listed" ), ( "days", Encode.int days ) ]

        Sold { buyer, day } ->
            Encode.object [ ( "kind", Encode.string "sold" ), ( "buyer", Encode.string buyer ), ( "day", Encode.int day ) ]


encodeItem : Item -> Encode.Value
encodeItem item =
    Encode.object
        [ ( "id", Encode.int item.id )
        , ( "title", Encode.string item.title )
        , ( "seller", Encode.object [ ( "name", Encode.string item.seller ) ] )
        , ( "price", Encode.float item.price )
        , ( "stock", Encode.int item.stock )
        , ( "tags", Encode.list Encode.string item.tags )
        , ( "status", encodeStatus item.status )
        ]


statusOfKind : String -> Decoder Status
statusOfKind kind =
    case kind of
        "listed" ->
            Decode.map Listed (Decode.field "days" Decode.int)

        "sold" ->
            Decode.map2 (\buyer day -> Sold { buyer = buyer, day = day })
                (Decode.field "buyer" Decode.string)
                (Decode.field "day" Decode.int)

        _ ->
            Decode.fail ("There is no kind " ++ kind)


required : List String -> Decoder a -> Decoder (a -> b) -> Decoder b
required path decoder =
    Decode.map2 (|>) (Decode.at path decoder)


itemDecoder : Decoder Item
itemDecoder =
    Decode.succeed Item
        |> required [ "id" ] Decode.int
        |> required [ "title" ] Decode.string
        |> required [ "seller", "name" ] Decode.string
        |> required [ "price" ] Decode.float
        |> required [] (Decode.map (Maybe.withDefault 0) (Decode.maybe (Decode.field "stock" Decode.int)))
        |> required [ "tags" ] (Decode.list Decode.string)
        |> required [ "status" ] (Decode.oneOf [ Decode.null Draft, Decode.field "kind" Decode.string |> Decode.andThen statusOfKind ])


catalogue : List Item
catalogue =
    Sample.items 300


response : String
response =
    Encode.encode 0 (Encode.list encodeItem catalogue)


run : Int -> Int
run seed =
    [ Decode.decodeString (Decode.list itemDecoder) response
    , Decode.decodeValue (Decode.list itemDecoder) (Encode.list encodeItem catalogue)
    ]
        |> List.concatMap (Result.withDefault [])
        |> List.foldl (\item -> mix (item.stock + List.length item.tags)) seed
