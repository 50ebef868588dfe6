// The Elm code that all cases of a random app share.

export const IMPORTS = [
  'Array',
  'Dict',
  'Html',
  'Html.Attributes',
  'Html.Events',
  'Html.Lazy',
  'Json.Decode as Decode',
  'Json.Encode as Encode',
  'Kit exposing (..)',
  'Set',
  'Task',
  'Url',
  'Url.Parser as Parser exposing ((</>))',
]
  .map((name) => `import ${name}`)
  .join('\n');

export const KIT = `module Kit exposing (..)
type Id = Id Int
type Tone = Low | Middle | High
type Slot a = Empty | One a | Named String a
type Only a = Only a
type alias Entry a = { key : Int, item : a }
ofTone tone =
    case tone of
        Low -> 1
        Middle -> 2
        High -> 3
ofNumber n =
    case n of
        1 -> 10
        2 -> 20
        _ -> 30
ofText text =
    case text of
        "s1" -> 10
        _ -> 20
ofLetter letter =
    case letter of
        'b' -> 10
        _ -> 20
ofSlot spare slot =
    case slot of
        Empty -> spare
        One item -> item
        Named _ item -> item
firstOr spare list =
    case list of
        first :: _ -> first
        [] -> spare
lastOr spare list =
    case list of
        first :: rest -> lastOr first rest
        [] -> spare
secondOr spare list =
    case list of
        [ _, second ] -> second
        _ :: second :: _ :: _ -> second
        _ -> spare
withItem item record = { record | item = item }
withKey key record = { record | key = key }
swapped n a b = if n == 0 then a else swapped (n - 1) b a
closures n item made = if n == 0 then made else closures (n - 1) item ((\\() -> item) :: made)
closuresOver list made =
    case list of
        first :: rest -> closuresOver rest ((\\() -> first) :: made)
        [] -> made
ping n item = if n == 0 then item else pong (n - 1) item
pong n item = identity (ping n item)
eighth a b c d e f g h = if a + b + c + d + e + f + g > 0 then h else h
`;
