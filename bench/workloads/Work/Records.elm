module Work.Records exposing (run)

{-| An app's update function: a wide model, nested records, and a helper for any record with a position.
-}

import Work.Sample exposing (mix, pick)


type alias Form =
    { name : String, email : String, age : Int, isValid : Bool, edits : Int }


type alias Player =
    { x : Float, y : Float, speed : Float, lives : Int, score : Int }


type alias Camera =
    { x : Float, y : Float, zoom : Float }


type alias Model =
    { form : Form
    , player : Player
    , camera : Camera
    , ticks : Int
    , page : Int
    , query : String
    , isOpen : Bool
    , notice : Maybe String
    , width : Int
    , height : Int
    , theme : String
    , visits : Int
    }


type Msg
    = Tick Float
    | Named String
    | Aged Int
    | Toggled
    | Resized Int Int
    | Searched String


move : Float -> { a | x : Float, y : Float } -> { a | x : Float, y : Float }
move distance thing =
    { thing | x = thing.x + distance, y = thing.y - distance / 2 }


editForm : (Form -> Form) -> Model -> Model
editForm change model =
    let
        form =
            change model.form
    in
    { model | form = { form | isValid = form.age > 17 && form.name /= "", edits = form.edits + 1 } }


update : Msg -> Model -> Model
update msg ({ player } as model) =
    case msg of
        Tick delta ->
            { model
                | ticks = model.ticks + 1
                , player = move (delta * player.speed) { player | score = player.score + 1 }
                , camera = move delta model.camera
            }

        Named name ->
            editForm (\form -> { form | name = name }) model

        Aged age ->
            editForm (\form -> { form | age = age }) model

        Toggled ->
            { model | isOpen = not model.isOpen, notice = Nothing }

        Resized width height ->
            { model | width = width, height = height }

        Searched query ->
            { model | query = query, page = 0, notice = Just query, visits = model.visits + 1 }


messages : List Msg
messages =
    List.range 1 4000
        |> List.map
            (\n ->
                case pick 7 n of
                    0 ->
                        Named (String.fromInt n)

                    1 ->
                        Aged (pick 60 n)

                    2 ->
                        Toggled

                    3 ->
                        Resized n (n // 2)

                    4 ->
                        Searched "boots"

                    _ ->
                        Tick 0.25
            )


run : Int -> Int
run seed =
    let
        start =
            Model (Form "" "" 0 False 0) (Player 0.5 0.5 1.5 3 seed) (Camera 0.5 0.5 1) 0 0 "" False Nothing 0 0 "dark" 0

        end =
            List.foldl update start messages
    in
    List.foldl mix 0 [ end.ticks, end.form.edits, end.player.score, round end.player.x, round end.camera.y, end.width, end.visits ]
