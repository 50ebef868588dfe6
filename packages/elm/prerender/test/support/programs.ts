// One main of each kind.
const main = (name: string, definition: string) => ({
  [`src/${name}.elm`]: `module ${name} exposing (main)

import Browser
import Browser.Navigation as Nav
import Html exposing (..)
import Html.Attributes exposing (href)
import Html.Events exposing (onClick)
import Url

${definition}
`,
});

const IDLE = 'subscriptions = \\_ -> Sub.none';

export const SITE = main(
  'Site',
  `type Msg = Clicked Browser.UrlRequest | Changed Url.Url

main : Program () ( Nav.Key, String ) Msg
main =
    Browser.application
        { init = \\_ url key -> ( ( key, url.path ), Cmd.none )
        , update =
            \\msg ( key, path ) ->
                case msg of
                    Clicked (Browser.Internal url) -> ( ( key, path ), Nav.pushUrl key url.path )
                    Clicked (Browser.External _) -> ( ( key, path ), Cmd.none )
                    Changed url -> ( ( key, url.path ), Cmd.none )
        , view = \\( _, path ) -> { title = "</title> & " ++ path, body = [ div [] [ h1 [] [ text ("at " ++ path) ], a [ href "/about" ] [ text "about" ] ] ] }
        , ${IDLE}
        , onUrlRequest = Clicked
        , onUrlChange = Changed
        }`,
);

export const GREETER = main(
  'Greeter',
  `main : Program String String ()
main = Browser.element { init = \\name -> ( name, Cmd.none ), update = \\_ name -> ( name, Cmd.none ), view = \\name -> div [] [ text "hi ", text name ], ${IDLE} }`,
);

export const PROGRAMS = {
  ...SITE,
  ...GREETER,
  ...main('Static', 'main = section [] [ b [] [ text "static" ] ]'),
  ...main('Text', 'main = text "just text"'),
  ...main(
    'Counter',
    'main = Browser.sandbox { init = 0, update = (+), view = \\count -> div [] [ button [ onClick 1 ] [ text "count ", text (String.fromInt count) ] ] }',
  ),
  ...main(
    'Document',
    `main : Program String String ()
main =
    Browser.document
        { init = \\name -> ( name, Cmd.none )
        , update = \\_ _ -> ( "1", Cmd.none )
        , view = \\name -> { title = "A document", body = [ text "document ", button [ onClick () ] [ text name ] ] }
        , ${IDLE}
        }`,
  ),
  ...main(
    'Worker',
    `main : Program () () ()
main = Platform.worker { init = \\_ -> ( (), Cmd.none ), update = \\_ _ -> ( (), Cmd.none ), ${IDLE} }`,
  ),
};
