module Work.Strings exposing (run)

{-| Searching, making slugs, formatting numbers and writing CSV.
-}

import Work.Sample as Sample exposing (Item, mix)


catalogue : List Item
catalogue =
    Sample.items 150


slug : String -> String
slug title =
    String.toLower title
        |> String.words
        |> List.map (String.filter Char.isAlphaNum)
        |> List.filter (not << String.isEmpty)
        |> String.join "-"


capitalize : String -> String
capitalize word =
    case String.uncons word of
        Just ( first, rest ) ->
            String.cons (Char.toUpper first) rest

        Nothing ->
            word


money : Float -> String
money price =
    let
        cents =
            round (price * 100)
    in
    String.concat [ "$", String.fromInt (cents // 100), ".", String.padLeft 2 '0' (String.fromInt (modBy 100 cents)) ]


initials : String -> String
initials =
    String.toList >> List.filter (\letter -> Char.isUpper letter || Char.isDigit letter) >> String.fromList


line : Item -> String
line item =
    String.join ","
        [ String.padRight 6 ' ' (String.fromInt item.id)
        , slug item.title
        , initials item.title
        , String.split "-" item.seller |> List.map capitalize |> String.join " "
        , money item.price
        , String.replace "tag" "#" (String.join " " item.tags)
        ]


run : Int -> Int
run seed =
    let
        csv =
            String.join "\n" (List.map line catalogue)

        found =
            List.filter (\each -> String.startsWith "1" each || String.contains ("#" ++ String.fromInt seed) each) (String.lines csv)
    in
    String.foldl (\letter total -> mix (Char.toCode letter) total) (String.length csv) (String.concat found)
