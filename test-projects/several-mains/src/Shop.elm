port module Shop exposing (main)

import Browser
import Ui


port chosen : String -> Cmd msg


main : Program (List String) (List String) String
main =
    Browser.element
        { init = \products -> ( products, Cmd.none )
        , update = \product products -> ( products, chosen product )
        , subscriptions = \_ -> Sub.none
        , view = \products -> Ui.panel "Shop" (List.map (\product -> Ui.button product product) products)
        }
