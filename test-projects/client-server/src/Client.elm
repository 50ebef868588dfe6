module Client exposing (main)

import Browser
import Html exposing (Html, button, div, p, text)
import Html.Events exposing (onClick)
import Price


type alias Model =
    { cents : Int, count : Int }


type Msg
    = AddOne


main : Program Int Model Msg
main =
    Browser.element
        { init = \cents -> ( { cents = cents, count = 1 }, Cmd.none )
        , update = \AddOne model -> ( { model | count = model.count + 1 }, Cmd.none )
        , view = view
        , subscriptions = \_ -> Sub.none
        }


view : Model -> Html Msg
view { cents, count } =
    div []
        [ p [] [ text (Price.format (cents * count)) ]
        , button [ onClick AddOne ] [ text "One more" ]
        ]
