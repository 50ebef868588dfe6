port module Pages.About exposing (main)

import Browser
import Html
import Ui


port aboutCounted : Int -> Cmd msg


main : Program () Int ()
main =
    Browser.element
        { init = \_ -> ( 0, Cmd.none )
        , update = \_ count -> ( count + 1, aboutCounted (count + 1) )
        , subscriptions = \_ -> Sub.none
        , view =
            \count ->
                Ui.panel "About"
                    [ Html.p [] [ Html.text "We make small things." ]
                    , Ui.button ("Clicks: " ++ String.fromInt count) ()
                    ]
        }
