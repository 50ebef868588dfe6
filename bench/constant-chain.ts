import { page } from '../test/support/elm-sources';
import type { Files } from '../test/support/folder';
import { range } from './workload';

/** Each constant needs the one before it, and the first needs a lazy module. The page shows the last one's length. */
export function constantChain(length: number): Files {
  const constants = range(length).map((index) => `link${index + 1} = "${index}" :: link${index}`);
  return {
    'src/Page/Start.elm': 'module Page.Start exposing (text)\ntext = String.repeat 2 "x"\n',
    'src/Main.elm': `module Main exposing (main)
import Browser
import Html
import Page.Start
link0 = [ Page.Start.text ]
${constants.join('\n')}
view () = Html.text ("Links: " ++ String.fromInt (List.length link${length} - 1))
main = Browser.sandbox { init = (), update = \\() () -> (), view = view }
`,
    'src/index.html': page(),
    'src/index.js':
      "import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });\n",
  };
}
