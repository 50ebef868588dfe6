// Projects as they are before `parcel-elm init`.
import { readdirSync, readFileSync } from 'node:fs';
import { elmJson } from './elm';
import type { Files, Folder } from './folder';
import { project } from './project';

export const TARBALL = 'path/to/parcel-config-elm-0.1.0.tgz';

/** A folder with these files, and no others. */
export function folderWith(files: Files = {}): Folder {
  const app = project();
  return app.remove(...readdirSync(app.root)).write(files);
}

/** The bytes of every file, but for those that the tools keep for themselves. */
export function contentsOf(app: Folder): Record<string, string> {
  const isOwn = (name: string) => !/^(node_modules|elm-stuff|\.parcel-cache|\.yarn|\.git)$/.test(name);
  const files = readdirSync(app.root, { withFileTypes: true })
    .filter(({ name }) => isOwn(name))
    .flatMap((entry) =>
      entry.isDirectory() ? app.list(entry.name).map((file) => `${entry.name}/${file}`) : entry.name,
    );
  return Object.fromEntries(files.map((file) => [file, readFileSync(app.path(file), 'latin1')]));
}

/** The files that were added, changed or removed since `before`. */
export function changedSince(before: Record<string, string>, app: Folder): string[] {
  const now = contentsOf(app);
  return Object.keys({ ...before, ...now })
    .filter((file) => before[file] !== now[file])
    .sort();
}

/** A main with a button, which shows its label, its flags and the count of clicks. */
export function counter(
  name: string,
  { flags = '()', shown = '""', imports = '', extra = 'text ""' } = {},
): string {
  return `module ${name} exposing (main)

import Browser
import Html exposing (..)
import Html.Attributes exposing (..)
import Html.Events exposing (onClick)
${imports}

main : Program (${flags}) ( String, Int ) ()
main =
    Browser.element
        { init = \\flags -> ( ( ${shown}, 0 ), Cmd.none )
        , update = \\_ model -> ( Tuple.mapSecond ((+) 1) model, Cmd.none )
        , view = \\( label, count ) -> button [ onClick () ] [ text ("${name}" ++ label ++ " counts " ++ String.fromInt count), ${extra} ]
        , subscriptions = \\_ -> Sub.none
        }
`;
}

export const elmProject = (): Files => ({ 'elm.json': elmJson(), 'src/Main.elm': counter('Main') });

export const STARTS_MAIN = `import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('root') });\n`;
