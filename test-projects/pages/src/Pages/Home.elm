port module Pages.Home exposing (main)

import Browser
import Html
import Ui


port homeCounted : Int -> Cmd msg


main : Program () Int ()
main =
    Browser.element
        { init = \_ -> ( 0, Cmd.none )
        , update = \_ count -> ( count + 1, homeCounted (count + 1) )
        , subscriptions = \_ -> Sub.none
        , view =
            \count ->
                Ui.panel "Home"
                    [ Html.p [] [ Html.text "Welcome to the front page." ]
                    , Ui.button ("Clicks: " ++ String.fromInt count) ()
                    ]
        }
