module Main exposing (main)

import Browser
import Browser.Navigation as Navigation
import Html exposing (Html)
import Html.Attributes exposing (href)
import Page.Counter as Counter
import Page.Gallery as Gallery
import Url exposing (Url)


type Page
    = Welcome
    | Gallery
    | Counter Counter.Model


type alias Model =
    { key : Navigation.Key, page : Page }


type Msg
    = UrlRequested Browser.UrlRequest
    | UrlChanged Url
    | InCounter Counter.Msg


route : Url -> Page
route url =
    case url.fragment of
        Just "gallery" ->
            Gallery

        Just "counter" ->
            Counter Counter.init

        _ ->
            Welcome


update : Msg -> Model -> ( Model, Cmd Msg )
update msg model =
    case ( msg, model.page ) of
        ( UrlRequested (Browser.Internal url), _ ) ->
            ( model, Navigation.pushUrl model.key (Url.toString url) )

        ( UrlRequested (Browser.External url), _ ) ->
            ( model, Navigation.load url )

        ( UrlChanged url, _ ) ->
            ( { model | page = route url }, Cmd.none )

        ( InCounter inner, Counter counter ) ->
            ( { model | page = Counter (Counter.update inner counter) }, Cmd.none )

        ( InCounter _, _ ) ->
            ( model, Cmd.none )


viewPage : Page -> Html Msg
viewPage page =
    case page of
        Welcome ->
            Html.p [] [ Html.text "Welcome. In a production build, each page is fetched on its own." ]

        Gallery ->
            Gallery.view

        Counter counter ->
            Html.map InCounter (Counter.view counter)


view : Model -> Browser.Document Msg
view model =
    { title = "Lazy pages"
    , body =
        [ Html.nav []
            [ Html.a [ href "#gallery" ] [ Html.text "Gallery" ]
            , Html.text " "
            , Html.a [ href "#counter" ] [ Html.text "Counter" ]
            ]
        , viewPage model.page
        ]
    }


main : Program () Model Msg
main =
    Browser.application
        { init = \_ url key -> ( { key = key, page = route url }, Cmd.none )
        , update = update
        , view = view
        , subscriptions = \_ -> Sub.none
        , onUrlRequest = UrlRequested
        , onUrlChange = UrlChanged
        }
