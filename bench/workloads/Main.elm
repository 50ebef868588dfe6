port module Main exposing (main)

{-| Each message runs one workload with a seed. The view shows its result, so that nothing can be optimized away.
-}

import Browser
import Html exposing (Html)
import Work.Arrays
import Work.Decoding
import Work.Dicts
import Work.Equality
import Work.Lists
import Work.Parsing
import Work.Records
import Work.Strings
import Work.Views


port run : (( String, Int ) -> msg) -> Sub msg


workloads : List ( String, Int -> Int )
workloads =
    [ ( "Records", Work.Records.run )
    , ( "Lists", Work.Lists.run )
    , ( "Dict and Set", Work.Dicts.run )
    , ( "Arrays", Work.Arrays.run )
    , ( "Parser", Work.Parsing.run )
    , ( "JSON", Work.Decoding.run )
    , ( "Equality", Work.Equality.run )
    , ( "Strings", Work.Strings.run )
    ]


view : ( String, Int ) -> Html ()
view ( name, seed ) =
    if name == "Views" then
        Html.map (always ()) (Work.Views.view seed)

    else
        List.filter (\( each, _ ) -> each == name) workloads
            |> List.map (\( _, workload ) -> Html.text (String.fromInt (workload seed)))
            |> Html.p []


main : Program () ( String, Int ) (Maybe ( String, Int ))
main =
    Browser.element
        { init = \_ -> ( ( "", 0 ), Cmd.none )
        , update = \wanted last -> ( Maybe.withDefault last wanted, Cmd.none )
        , view = view >> Html.map (always Nothing)
        , subscriptions = \_ -> run Just
        }
