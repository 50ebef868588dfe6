module Work.Views exposing (view)

{-| A table in which the selected row moves, so each frame is built, diffed and patched a little.
-}

import Html exposing (Html, a, button, div, h1, input, li, span, table, td, text, tr, ul)
import Html.Attributes exposing (class, classList, disabled, href, placeholder, style, title)
import Html.Events exposing (onClick, onInput)
import Html.Keyed
import Work.Sample as Sample exposing (Item, Status(..), pick)


type Msg
    = Selected Int
    | Removed Int
    | Searched String


catalogue : List Item
catalogue =
    Sample.items 150


badge : String -> String -> Html msg
badge colour caption =
    span [ class "badge", style "color" colour ] [ text caption ]


viewStatus : Status -> Html msg
viewStatus status =
    case status of
        Draft ->
            badge "grey" "Draft"

        Listed days ->
            badge "green" (String.fromInt days ++ " days")

        Sold { buyer } ->
            badge "red" buyer


row : Int -> Item -> Html Msg
row selected item =
    tr [ classList [ ( "row", True ), ( "selected", item.id == selected ) ], onClick (Selected item.id) ]
        [ td [ class "id" ] [ text (String.fromInt item.id) ]
        , td [] [ a [ href ("/items/" ++ String.fromInt item.id), title item.seller ] [ text item.title ] ]
        , td [] [ viewStatus item.status ]
        , td [] [ ul [ class "tags" ] (List.map (\tag -> li [] [ text tag ]) item.tags) ]
        , td [] [ button [ class "danger", disabled (item.stock == 0), onClick (Removed item.id) ] [ text "Remove" ] ]
        ]


view : Int -> Html Msg
view seed =
    div [ class "page" ]
        [ h1 [] [ text ("Catalogue " ++ String.fromInt seed) ]
        , input [ placeholder "Search", onInput Searched ] []
        , table [] [ Html.Keyed.node "tbody" [] (List.map (\item -> ( item.title, row (pick 150 seed) item )) catalogue) ]
        ]
