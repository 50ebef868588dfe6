/** A library with a value for each way of crossing. */
export const LIBRARY = {
  'src/Queue.elm': `module Queue exposing (Queue, empty, push, toList)
type Queue a = Queue (List a)
empty : Queue a
empty = Queue []
push : a -> Queue a -> Queue a
push item (Queue items) = Queue (item :: items)
toList : Queue a -> List a
toList (Queue items) = List.reverse items
`,
  'src/Lib.elm': `module Lib exposing (..)

{-| The module. -}

import Array exposing (Array)
import Dict exposing (Dict)
import Html
import Json.Encode exposing (Value)
import Queue exposing (Queue)
import Set exposing (Set)
import Url

type Tree a = Leaf | Node (Tree a) a (Tree a)
type Colour = Red | Green | Blue
type Metres = Metres Float
type alias Point = { x : Int, longerName : String }

{-| Counts the nodes. Ends a comment: */
-}
size : Tree a -> Int
size tree =
    case tree of
        Leaf -> 0
        Node left _ right -> size left + 1 + size right

single : a -> Tree a
single value = Node Leaf value Leaf

next : Colour -> Colour
next colour = if colour == Red then Green else Blue

double : Metres -> Metres
double (Metres n) = Metres (2 * n)

parse : String -> Result String Int
parse text = Result.fromMaybe ("not a number: " ++ text) (String.toInt text)

isSecure : Url.Protocol -> Bool
isSecure protocol = protocol == Url.Https

order : Int -> Int -> Order
order = compare

everything : ( Maybe Int, Array Char, () ) -> ( Maybe Int, Array Char, () )
everything ( n, chars, unit ) = ( Maybe.map negate n, Array.map Char.toUpper chars, unit )

counts : Dict String Int -> Dict String Int
counts = Dict.map (\\_ n -> n + 1)

byNumber : Dict Int String -> Dict Int String
byNumber = Dict.insert 0 "zero"

unique : Set Int -> Set Int
unique = Set.insert 2

wrap : Value -> Value
wrap value = Json.Encode.list identity [ value ]

inferred text point = String.repeat point.times text

moved : { a | x : Int } -> { a | x : Int }
moved point = { point | x = point.x + 1 }

fold : (a -> b -> b) -> b -> List a -> b
fold = List.foldl

mapPoints : (Point -> Point) -> List Point -> List Point
mapPoints = List.map

adders : Int -> { add : Int -> Int -> Int }
adders n = { add = \\a b -> n + a + b }

total : List Int -> Int
total = List.sum

upTo : Int -> List Int
upTo = List.range 1

largest : List comparable -> Maybe comparable
largest = List.maximum

delete : Bool
delete = True

points : () -> Queue Point
points _ = Queue.push (Point 1 "first") Queue.empty

names : Queue Point -> List String
names = Queue.toList >> List.map .longerName

empty = Queue.empty
push = Queue.push
toList = Queue.toList

view : Int -> Html.Html msg
view n = Html.text (String.fromInt n)

command : { run : Cmd () }
command = { run = Cmd.none }

unused : String -> String
unused text = "nobody calls this " ++ text
`,
};
