// An app of a chosen size: features of about 140 lines each, dealt out among mains that share one Ui module.
import { page } from '../test/support/elm-sources';
import type { Files } from '../test/support/folder';

const FIELDS_PER_FEATURE = 6;

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const UI = `module Ui exposing (counter, textBox)

import Html exposing (Html)
import Html.Attributes as Attributes
import Html.Events as Events


counter : String -> Int -> msg -> Html msg
counter caption total msg =
    Html.button [ Events.onClick msg ] [ Html.text (caption ++ " = " ++ String.fromInt total) ]


textBox : String -> String -> (String -> msg) -> Html msg
textBox hint content toMsg =
    Html.input [ Attributes.placeholder hint, Attributes.value content, Events.onInput toMsg ] []
`;

function feature(id: number): string {
  const each = (line: (field: string, index: number) => string, separator = '\n') =>
    range(FIELDS_PER_FEATURE)
      .map((index) => line(`entry${id}n${index}`, index))
      .join(separator);

  const edit = (field: string, index: number) => `
        Edited${index} text ->
            { state | ${field} = text, history = Dict.update text (\\times -> Just (Maybe.withDefault ${id + index} times + 1)) state.history }`;
  const rule = (field: string, index: number) => `

rule${index} : State -> List String
rule${index} state =
    if String.length state.${field} > ${id + index + 3} then
        [ "shorten ${field}" ]

    else
        List.map ((++) "${field} may not hold ") (List.filter (String.startsWith "${index}") (String.words state.${field}))`;

  return `module Features.Form${id} exposing (Event, State, empty, step, view)

import Dict exposing (Dict)
import Html exposing (Html)
import Html.Attributes
import Json.Decode as Decode exposing (Decoder)
import Ui


type alias State =
    { presses : Int, history : Dict String Int, ${each((field) => `${field} : String`, ', ')} }


type Event
    = Pressed
    | Pasted String
${each((_, index) => `    | Edited${index} String`)}


empty : State
empty =
    { presses = 0, history = Dict.empty, ${each((field) => `${field} = ""`, ', ')} }


fromJson : Decoder State
fromJson =
    Decode.map6 (State ${id} Dict.empty)
${each((field) => `        (Decode.field "${field}" Decode.string)`)}


step : Event -> State -> State
step event state =
    case event of
        Pressed ->
            { state | presses = state.presses + 1 }

        Pasted json ->
            Result.withDefault state (Decode.decodeString fromJson json)
${each(edit)}
${each(rule)}


complaints : State -> List String
complaints state =
    List.concatMap (\\rule -> rule state) [ ${each((_, index) => `rule${index}`, ', ')} ]


view : State -> Html Event
view state =
    Html.div [ Html.Attributes.class "form-${id}" ]
        [ Ui.counter "form ${id} presses" state.presses Pressed
        , Ui.textBox "paste ${id}" "" Pasted
${each((field, index) => `        , Ui.textBox "${field}" state.${field} Edited${index}`)}
        , Html.ul [] (List.map (\\complaint -> Html.li [] [ Html.text complaint ]) (complaints state))
        ]
`;
}

function main(name: string, features: number[]): string {
  const each = (line: (id: number) => string, separator: string) => features.map(line).join(separator);
  return `module ${name} exposing (main)

import Browser
${each((id) => `import Features.Form${id} as Form${id}`, '\n')}
import Html


type alias Model =
    { ${each((id) => `form${id} : Form${id}.State`, '\n    , ')}
    }


type Msg
    = ${each((id) => `In${id} Form${id}.Event`, '\n    | ')}


update : Msg -> Model -> Model
update msg model =
    case msg of
${each((id) => `        In${id} event ->\n            { model | form${id} = Form${id}.step event model.form${id} }`, '\n\n')}


main : Program () Model Msg
main =
    Browser.sandbox
        { init = { ${each((id) => `form${id} = Form${id}.empty`, ', ')} }
        , update = update
        , view = \\model -> Html.div [] [ Html.h1 [] [ Html.text "${name}" ], ${each((id) => `Html.map In${id} (Form${id}.view model.form${id})`, ', ')} ]
        }
`;
}

export interface Workload {
  files: Files;
  mains: string[];
  /** Lines of Elm. */
  lines: number;
}

export const startCode = (name: string): string =>
  `Elm.${name}.init({ node: document.body.appendChild(document.createElement('div')) });\n`;

/** index.html starts every main from one import. App0.html and its like each start one. */
export function workload(featureCount: number, mainCount = 4): Workload {
  const mains = range(mainCount).map((index) => `App${index}`);
  const elm: Record<string, string> = { 'src/Ui.elm': UI };
  for (const id of range(featureCount)) elm[`src/Features/Form${id}.elm`] = feature(id);
  const query = mains
    .slice(1)
    .map((name) => `with=./${name}.elm`)
    .join('&');
  const files: Files = {
    'src/index.html': page('./index.js', ''),
    'src/index.js': `import { Elm } from './App0.elm?${query}';\n${mains.map(startCode).join('')}`,
  };
  mains.forEach((name, index) => {
    elm[`src/${name}.elm`] = main(
      name,
      range(featureCount).filter((id) => id % mainCount === index),
    );
    files[`src/${name}.html`] = page(`./${name}.js`, '');
    files[`src/${name}.js`] = `import { Elm } from './${name}.elm';\n${startCode(name)}`;
  });
  return { files: { ...files, ...elm }, mains, lines: Object.values(elm).join('').split('\n').length };
}
