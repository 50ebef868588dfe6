port module Server exposing (main)

import Price


port respond : String -> Cmd msg


main : Program Int () ()
main =
    Platform.worker
        { init = \cents -> ( (), respond (Price.format cents) )
        , update = \_ model -> ( model, Cmd.none )
        , subscriptions = \_ -> Sub.none
        }
