// One Browser.application over the workload's features. It shows feature N at #N, or else at /N and all below it.
import { page } from '../test/support/elm-sources';
import type { Files } from '../test/support/folder';
import { range, workload } from './workload';

function main(count: number): string {
  const each = (line: (id: number) => string, separator = '\n') => range(count).map(line).join(separator);
  return `module Site exposing (main)

import Browser
${each((id) => `import Features.Form${id} as Form${id}`)}
import Html
import Url


type Screen
    = Nowhere
${each((id) => `    | On${id} Form${id}.State`)}


type Msg
    = Moved (Maybe String)
${each((id) => `    | In${id} Form${id}.Event`)}


idIn : Url.Url -> Maybe String
idIn url =
    if url.fragment == Nothing then
        List.head (String.split "/" (String.dropLeft 1 url.path))

    else
        url.fragment


screenAt : Maybe String -> Screen
screenAt fragment =
    case fragment of
${each((id) => `        Just "${id}" ->\n            On${id} Form${id}.empty\n`)}
        _ ->
            Nowhere


step : Msg -> Screen -> Screen
step msg screen =
    case ( msg, screen ) of
        ( Moved fragment, _ ) ->
            screenAt fragment

${each((id) => `        ( In${id} event, On${id} state ) ->\n            On${id} (Form${id}.step event state)\n`)}
        _ ->
            screen


draw : Screen -> Html.Html Msg
draw screen =
    case screen of
${each((id) => `        On${id} state ->\n            Html.map In${id} (Form${id}.view state)\n`)}
        Nowhere ->
            Html.text "nowhere"


main : Program () Screen Msg
main =
    Browser.application
        { init = \\_ url _ -> ( screenAt (idIn url), Cmd.none )
        , update = \\msg screen -> ( step msg screen, Cmd.none )
        , view = \\screen -> { title = "Site", body = [ draw screen ] }
        , subscriptions = always Sub.none
        , onUrlChange = \\url -> Moved (idIn url)
        , onUrlRequest = always (Moved Nothing)
        }
`;
}

export function singlePageApp(featureCount: number): Files {
  const modules = Object.entries(workload(featureCount, 1).files).filter(([path]) =>
    /Features|Ui/.test(path),
  );
  return {
    ...Object.fromEntries(modules),
    'src/Site.elm': main(featureCount),
    'src/index.html': page('./index.js', ''),
    'src/index.js': "import { Elm } from './Site.elm';\nElm.Site.init();\n",
  };
}
