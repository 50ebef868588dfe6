// Projects on Elm Land and elm-spa as they are in a clean checkout, with the real npm packages.
import { join } from 'node:path';
import { elmJson } from './elm';
import type { Files, Folder } from './folder';
import { installedTool } from './tools';

export function linkFramework(app: Folder, name: 'elm-land' | 'elm-spa'): Folder {
  const tools = installedTool('elm-land@0.20.1', 'elm-spa@6.0.6');
  return app.link(`node_modules/${name}`, join(tools, 'node_modules', name));
}

export function staticPage(name: string, text = name): string {
  return `module Pages.${name} exposing (page)

import Html
import View exposing (View)


page : View msg
page =
    { title = "${name}", body = [ Html.text "${text}" ] }
`;
}

/** A page of Elm Land with a button that counts its clicks. `extra` is more of its view. */
export function countingPage(name: string, { imports = '', extra = 'Html.text ""' } = {}): string {
  return `module Pages.${name} exposing (Model, Msg, page)

import Html
import Html.Attributes
import Html.Events
import Page exposing (Page)
import View exposing (View)
${imports}

type alias Model =
    Int


type alias Msg =
    ()


page : Page Model Msg
page =
    Page.sandbox { init = 0, update = \\_ count -> count + 1, view = view }


view : Model -> View Msg
view count =
    { title = "${name}"
    , body = [ Html.button [ Html.Events.onClick () ] [ Html.text ("${name} counts " ++ String.fromInt count) ], ${extra} ]
    }
`;
}

export function elmLandProject(settings: object = {}): Files {
  const app = { elm: { development: { debugger: true } }, router: { useHashRouting: false }, ...settings };
  return {
    'elm.json': elmJson({ sourceDirectories: ['src', '.elm-land/src'] }),
    'elm-land.json': { app },
    '.gitignore': '/dist\n/.elm-land\n/elm-stuff\n/node_modules\n',
    'src/Pages/Home_.elm': countingPage('Home_'),
  };
}

export function elmSpaProject(): Files {
  return {
    'elm.json': elmJson({ sourceDirectories: ['src', '.elm-spa/defaults', '.elm-spa/generated'] }),
    '.gitignore': '.elm-spa\nelm-stuff\nnode_modules\ndist\n',
    'src/Pages/Home_.elm': staticPage('Home_').replaceAll('page', 'view'),
  };
}
