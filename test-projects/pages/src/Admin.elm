port module Admin exposing (main)

import Browser
import Browser.Events
import Html
import Json.Decode as Decode
import Process
import Task
import Ui


port notice : (String -> msg) -> Sub msg


main : Program () (List String) String
main =
    Browser.element
        { init = \_ -> ( [], Task.perform (always "ready") (Process.sleep 1) )
        , update = \event events -> ( events ++ [ event ], Cmd.none )
        , subscriptions =
            \_ -> Sub.batch [ notice identity, Browser.Events.onKeyDown (Decode.field "key" Decode.string) ]
        , view = \events -> Ui.panel "Admin" [ Html.text ("Staff only: " ++ String.join " " events) ]
        }
