port module Tree exposing (main)

{-| Shows any view that it is given as JSON, and says what happens in it. So one compile serves all tests.
-}

import Browser
import Dict exposing (Dict)
import Html exposing (Attribute, Html)
import Html.Attributes
import Html.Events
import Html.Keyed
import Html.Lazy
import Json.Decode as Decode exposing (Decoder, Value)
import Markdown
import Svg
import Svg.Attributes
import Svg.Keyed
import WebGL


port show : (Value -> msg) -> Sub msg


port say : String -> Cmd msg


type Node
    = Text String
    | Element String (List Fact) (List Node)
    | Keyed String (List Fact) (List ( String, Node ))
    | Mapped String Node
    | Lazy Node
    | Markdown String
    | Canvas


type alias Fact =
    { kind : String, name : String, value : Value }


type alias Fields =
    Dict String String


type Msg
    = Show Value
    | Happened String
    | Entered String String
    | Through String Msg


main : Program Value ( Node, Fields ) Msg
main =
    Browser.element
        { init = \flags -> ( ( read flags, Dict.empty ), Cmd.none )
        , update = update ""
        , subscriptions = \_ -> show Show
        , view = \( tree, fields ) -> view fields tree
        }


update : String -> Msg -> ( Node, Fields ) -> ( ( Node, Fields ), Cmd Msg )
update way msg ( tree, fields ) =
    case msg of
        Show value ->
            ( ( read value, fields ), Cmd.none )

        Happened what ->
            ( ( tree, fields ), say (way ++ what) )

        Entered name text ->
            ( ( tree, Dict.insert name (String.toUpper text) fields ), say (way ++ name ++ "=" ++ text) )

        Through label inner ->
            update (way ++ label ++ "/") inner ( tree, fields )


view : Fields -> Node -> Html Msg
view fields node =
    case node of
        Text text ->
            Html.text text

        Element tag facts children ->
            inNamespace Html.node Svg.node tag (List.concatMap (attributes fields) facts) (List.map (view fields) children)

        Keyed tag facts children ->
            inNamespace Html.Keyed.node Svg.Keyed.node tag (List.concatMap (attributes fields) facts) (List.map (Tuple.mapSecond (view fields)) children)

        Mapped label inner ->
            Html.map (Through label) (view fields inner)

        Lazy inner ->
            Html.Lazy.lazy2 view fields inner

        Markdown text ->
            Markdown.toHtml [ Html.Events.onClick (Happened "markdown") ] text

        Canvas ->
            WebGL.toHtml [] []


inNamespace : (String -> a) -> (String -> a) -> String -> a
inNamespace html svg tag =
    if String.startsWith "svg:" tag then
        svg (String.dropLeft 4 tag)

    else
        html tag


attributes : Fields -> Fact -> List (Attribute Msg)
attributes fields { kind, name, value } =
    let
        text =
            Result.withDefault "" (Decode.decodeValue Decode.string value)

        current =
            Maybe.withDefault text (Dict.get name fields)
    in
    case kind of
        "attribute" ->
            [ Html.Attributes.attribute name text ]

        "property" ->
            [ Html.Attributes.property name value ]

        "style" ->
            [ Html.Attributes.style name text ]

        "xlink" ->
            [ Svg.Attributes.xlinkTitle text ]

        "on" ->
            [ Html.Events.on name (Decode.succeed (Happened text)) ]

        "text field" ->
            [ Html.Attributes.value current, Html.Events.onInput (Entered name) ]

        "choice" ->
            [ Html.Events.onInput (Entered name) ]

        "radio" ->
            [ Html.Attributes.checked (Maybe.withDefault "SMALL" (Dict.get name fields) == String.toUpper text)
            , Html.Events.on "change" (Decode.succeed (Entered name text))
            ]

        "option" ->
            [ Html.Attributes.value text, Html.Attributes.selected (Dict.get name fields == Just text) ]

        _ ->
            [ Html.Attributes.checked (current == "ON")
            , Html.Events.onCheck
                (\isOn ->
                    Entered name
                        (if isOn then
                            "on"

                         else
                            "off"
                        )
                )
            ]


read : Value -> Node
read value =
    Result.withDefault (Text "unreadable") (Decode.decodeValue decoder value)


decoder : Decoder Node
decoder =
    let
        inner =
            Decode.lazy (\_ -> decoder)

        element make child =
            Decode.map3 make
                (Decode.field "tag" Decode.string)
                (Decode.field "facts" (Decode.list (Decode.map3 Fact (Decode.index 0 Decode.string) (Decode.index 1 Decode.string) (Decode.index 2 Decode.value))))
                (Decode.field "children" (Decode.list child))
    in
    Decode.oneOf
        [ Decode.map Text Decode.string
        , Decode.map2 (\_ node -> node) (Decode.field "isKeyed" Decode.bool) (element Keyed (Decode.map2 Tuple.pair (Decode.field "key" Decode.string) (Decode.field "node" inner)))
        , element Element inner
        , Decode.map2 Mapped (Decode.field "map" Decode.string) (Decode.field "node" inner)
        , Decode.map Lazy (Decode.field "lazy" inner)
        , Decode.map Markdown (Decode.field "markdown" Decode.string)
        , Decode.field "canvas" (Decode.succeed Canvas)
        ]
