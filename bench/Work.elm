port module Work exposing (main)

{-| Each message runs one workload. The result stays in the model, so that nothing can be optimized away.
-}

import Dict exposing (Dict)
import Html exposing (Html)
import Html.Attributes exposing (class, href)
import Html.Events exposing (onClick)


port run : (String -> msg) -> Sub msg


type alias Account =
    { id : Int, owner : String, region : String, balance : Int, transfers : Int, isOpen : Bool }


accounts : List Account
accounts =
    List.range 1 2000
        |> List.map (\id -> Account id ("owner " ++ String.fromInt (modBy 97 id)) ("region " ++ String.fromInt (modBy 7 id)) id 0 True)


deposit : Int -> Account -> Account
deposit amount account =
    { account | balance = account.balance + amount, transfers = account.transfers + 1 }


data : Int -> Dict String Int
data seed =
    let
        byId =
            Dict.fromList (List.map (\account -> ( account.id, account )) accounts)

        transfer step =
            Dict.update (modBy 2000 (step * 31 + seed)) (Maybe.map (deposit step))

        home =
            "region " ++ String.fromInt (modBy 7 seed)
    in
    List.foldl transfer byId (List.range 1 4000)
        |> Dict.values
        |> List.map (deposit seed)
        |> List.filter (\account -> account.region /= home)
        |> List.sortBy .balance
        |> List.foldl (\account -> Dict.update account.owner (Maybe.withDefault 0 >> (+) account.balance >> Just)) Dict.empty


row : Int -> Account -> Html String
row selected account =
    Html.tr
        [ class
            (if account.id == selected then
                "selected"

             else
                "plain"
            )
        ]
        [ Html.td [] [ Html.text (String.fromInt account.id) ]
        , Html.td [ class "owner" ] [ Html.a [ href "#", onClick account.owner ] [ Html.text account.owner ] ]
        , Html.td [] [ Html.span [ class "region" ] [ Html.text account.region ] ]
        ]


type alias Model =
    { runs : Int, totals : Dict String Int, view : Html String }


update : String -> Model -> Model
update workload model =
    if workload == "data" then
        { model | runs = model.runs + 1, totals = data model.runs }

    else
        { model | runs = model.runs + 1, view = Html.table [] (List.map (row model.runs) accounts) }


main : Program () Model String
main =
    Platform.worker
        { init = \_ -> ( Model 0 Dict.empty (Html.text ""), Cmd.none )
        , update = \workload model -> ( update workload model, Cmd.none )
        , subscriptions = \_ -> run identity
        }
