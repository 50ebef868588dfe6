port module Pages.Blog exposing (main)

import Browser
import Html
import Ui


port blogCounted : Int -> Cmd msg


main : Program () Int ()
main =
    Browser.element
        { init = \_ -> ( 0, Cmd.none )
        , update = \_ count -> ( count + 1, blogCounted (count + 1) )
        , subscriptions = \_ -> Sub.none
        , view =
            \count ->
                Ui.panel "Blog"
                    [ Html.p [] [ Html.text "No posts so far." ]
                    , Ui.button ("Clicks: " ++ String.fromInt count) ()
                    ]
        }
