module Page.Counter exposing (Model, Msg, init, update, view)

import Html exposing (Html)
import Html.Events exposing (onClick)


type alias Model =
    Int


type Msg
    = Clicked


init : Model
init =
    0


update : Msg -> Model -> Model
update Clicked clicks =
    clicks + 1


view : Model -> Html Msg
view clicks =
    Html.button [ onClick Clicked ] [ Html.text ("Clicks: " ++ String.fromInt clicks) ]
