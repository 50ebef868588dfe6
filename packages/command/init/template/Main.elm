port module Main exposing (main)

import Browser
import Html exposing (Html, button, h1, img, main_, p, text)
import Html.Attributes exposing (alt, src, width)
import Html.Events exposing (onClick)


{-| index.js listens to this port, and stores the count.
-}
port saveCount : Int -> Cmd msg


{-| index.js passes these to `init`.
-}
type alias Flags =
    { savedCount : Int }


type alias Model =
    { count : Int }


type Msg
    = Clicked


main : Program Flags Model Msg
main =
    Browser.element
        { init = init
        , update = update
        , view = view
        , subscriptions = \_ -> Sub.none
        }


init : Flags -> ( Model, Cmd Msg )
init flags =
    ( { count = flags.savedCount }, Cmd.none )


update : Msg -> Model -> ( Model, Cmd Msg )
update Clicked model =
    let
        count =
            model.count + 1
    in
    ( { model | count = count }, saveCount count )


view : Model -> Html Msg
view model =
    main_ []
        [ -- A string that starts with "url:" becomes the address of that file.
          img [ src "url:./logo.svg", alt "A parcel", width 120 ] []
        , h1 [] [ text "Hello from Elm" ]
        , button [ onClick Clicked ] [ text ("Clicks: " ++ String.fromInt model.count) ]
        , p [] [ text "Edit Main.elm and save it. The count stays, also when you reload." ]
        ]
