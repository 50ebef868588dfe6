module Work.Parsing exposing (run)

{-| Parser combinators that read formulas, and an evaluator for the trees.
-}

import Work.Sample exposing (mix, pick)


type alias State =
    { source : String, offset : Int, line : Int, depth : Int }


type Step a
    = Good a State
    | Bad Int String


type Parser a
    = Parser (State -> Step a)


succeed : a -> Parser a
succeed value =
    Parser (Good value)


andThen : (a -> Parser b) -> Parser a -> Parser b
andThen next (Parser parse) =
    Parser
        (\state ->
            case parse state of
                Good value after ->
                    step (next value) after

                Bad offset expected ->
                    Bad offset expected
        )


step : Parser a -> State -> Step a
step (Parser parse) state =
    parse state


map2 : (a -> b -> c) -> Parser a -> Parser b -> Parser c
map2 combine (Parser first) (Parser second) =
    Parser
        (\state ->
            case first state of
                Bad offset expected ->
                    Bad offset expected

                Good a between ->
                    case second between of
                        Bad offset expected ->
                            Bad offset expected

                        Good b after ->
                            Good (combine a b) after
        )


keep : Parser a -> Parser (a -> b) -> Parser b
keep value function =
    map2 (<|) function value


skip : Parser ignored -> Parser a -> Parser a
skip ignored kept =
    map2 always kept ignored


oneOf : List (Parser a) -> Parser a
oneOf parsers =
    Parser (firstGood parsers)


firstGood : List (Parser a) -> State -> Step a
firstGood parsers state =
    case parsers of
        [] ->
            Bad state.offset "one of several things"

        parser :: rest ->
            case step parser state of
                Bad _ _ ->
                    firstGood rest state

                good ->
                    good


symbol : String -> Parser ()
symbol text =
    Parser
        (\state ->
            let
                end =
                    state.offset + String.length text
            in
            if String.slice state.offset end state.source == text then
                Good () { state | offset = end }

            else
                Bad state.offset text
        )


endOfRun : (Char -> Bool) -> String -> Int -> Int
endOfRun fits source offset =
    if offset < String.length source && String.all fits (String.slice offset (offset + 1) source) then
        endOfRun fits source (offset + 1)

    else
        offset


some : (Char -> Bool) -> Parser String
some fits =
    Parser
        (\state ->
            let
                end =
                    endOfRun fits state.source state.offset
            in
            if end == state.offset then
                Bad end "a character"

            else
                Good (String.slice state.offset end state.source) { state | offset = end }
        )


spaces : Parser ()
spaces =
    Parser (\state -> Good () { state | offset = endOfRun ((==) ' ') state.source state.offset })


type Formula
    = Number Int
    | Cell String
    | Call String Formula
    | Sum Formula Formula
    | Product Formula Formula


chain : String -> (a -> a -> a) -> Parser a -> Parser a
chain operator join operand =
    let
        more left =
            oneOf
                [ succeed (join left) |> skip (symbol operator) |> skip spaces |> keep operand |> andThen more
                , succeed left
                ]
    in
    andThen more operand


bracketed : () -> Parser Formula
bracketed () =
    symbol "(" |> andThen formula |> skip (symbol ")")


formula : () -> Parser Formula
formula () =
    oneOf
        [ succeed (String.toInt >> Maybe.withDefault 0 >> Number) |> keep (some Char.isDigit)
        , some Char.isAlpha |> andThen (\name -> oneOf [ succeed (Call name) |> keep (bracketed ()), succeed (Cell name) ])
        , bracketed ()
        ]
        |> skip spaces
        |> chain "*" Product
        |> chain "+" Sum


evaluate : Int -> Formula -> Int
evaluate seed tree =
    case tree of
        Number n ->
            n

        Cell name ->
            String.length name + seed

        Call name argument ->
            mix (String.length name) (evaluate seed argument)

        Sum a b ->
            evaluate seed a + evaluate seed b

        Product a b ->
            modBy 10007 (evaluate seed a * evaluate seed b)


formulas : List String
formulas =
    List.range 1 120
        |> List.map (\n -> String.repeat (1 + pick 3 n) ("(price + " ++ String.fromInt n ++ ") * round(rate * 12 + fee) + ") ++ "tax")


run : Int -> Int
run seed =
    let
        valueOf source =
            case step (formula ()) (State source 0 1 0) of
                Good tree _ ->
                    evaluate seed tree

                Bad offset _ ->
                    -offset
    in
    List.foldl (valueOf >> mix) 0 formulas
