port module Rating exposing (main)

import Browser
import Browser.Events
import Html exposing (Html, button, div, span, text)
import Html.Attributes exposing (class, disabled)
import Html.Events exposing (onClick)
import Json.Decode as Decode


port labelChanged : (String -> msg) -> Sub msg


port locked : (Bool -> msg) -> Sub msg


port wordsChanged : (List String -> msg) -> Sub msg


port rated : Int -> Cmd msg


type alias Flags =
    { label : String, maxStars : Int }


type alias Model =
    { label : String, maxStars : Int, stars : Int, isLocked : Bool, words : List String }


type Msg
    = LabelChanged String
    | Locked Bool
    | WordsChanged (List String)
    | Rated Int


main : Program Flags Model Msg
main =
    Browser.element { init = init, update = update, view = view, subscriptions = subscriptions }


init : Flags -> ( Model, Cmd Msg )
init { label, maxStars } =
    ( { label = label, maxStars = maxStars, stars = 0, isLocked = False, words = [] }, Cmd.none )


update : Msg -> Model -> ( Model, Cmd Msg )
update msg model =
    case msg of
        LabelChanged label ->
            ( { model | label = label }, Cmd.none )

        Locked isLocked ->
            ( { model | isLocked = isLocked }, Cmd.none )

        WordsChanged words ->
            ( { model | words = words }, Cmd.none )

        Rated stars ->
            ( { model | stars = stars }, rated stars )


subscriptions : Model -> Sub Msg
subscriptions _ =
    Sub.batch
        [ labelChanged LabelChanged
        , locked Locked
        , wordsChanged WordsChanged
        , Browser.Events.onKeyDown (Decode.field "key" Decode.string |> Decode.andThen clearOnEscape)
        ]


clearOnEscape : String -> Decode.Decoder Msg
clearOnEscape key =
    if key == "Escape" then
        Decode.succeed (Rated 0)

    else
        Decode.fail "Another key"


view : Model -> Html Msg
view model =
    div [ class "css:./rating.module.css#rating" ]
        [ text (model.label ++ " ")
        , span [] (List.map (star model) (List.range 1 model.maxStars))
        , text (" " ++ wordFor model)
        ]


star : Model -> Int -> Html Msg
star model number =
    let
        shape =
            if number <= model.stars then
                "★"

            else
                "☆"
    in
    button [ class "css:./rating.module.css#star", disabled model.isLocked, onClick (Rated number) ] [ text shape ]


wordFor : Model -> String
wordFor { stars, words } =
    List.drop stars words |> List.head |> Maybe.withDefault ""
