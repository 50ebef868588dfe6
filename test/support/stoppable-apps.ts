// Apps with all that `stop` must end, and a page that can tell what is still there.
import type { Files } from './folder';

const WIDGET = `port module Widget exposing (Model, Msg(..), document, init, subscriptions, update, view)
import Browser.Events
import Html
import Html.Attributes as Attributes
import Html.Events as Events
import Json.Decode as Decode
import Label
import Process
import Task
port say : String -> Cmd msg
port hear : (String -> msg) -> Sub msg
type alias Model = { heard : String, frames : Int }
type Msg = Heard String | Said String | Frame
init _ = ( { heard = "nothing", frames = 0 }, Cmd.none )
later = Process.sleep 600000
update msg model =
    case msg of
        Heard text -> ( { model | heard = text }, Cmd.batch (commands text) )
        Said text -> ( model, say text )
        Frame -> ( { model | frames = model.frames + 1 }, Cmd.none )
commands text =
    case text of
        "wait" -> [ Task.perform (\\_ -> Said "woke") later, Task.perform (\\_ -> Said "spawned") (Process.spawn later) ]
        "burst" -> [ Task.perform (\\_ -> Said "woke") later, say "burst", say "burst", Task.perform (\\_ -> Said "burst") (Process.sleep 0) ]
        "kill" -> [ Task.perform (\\_ -> Said "killed") (Process.spawn later |> Task.andThen (\\id -> Process.sleep 0 |> Task.andThen (\\_ -> Process.kill id))) ]
        _ -> []
subscriptions model =
    Sub.batch
        [ hear Heard
        , Browser.Events.onKeyDown (Decode.succeed (Said "key"))
        , if model.heard == "animate" then Browser.Events.onAnimationFrame (\\_ -> Frame) else Sub.none
        ]
view model =
    (if model.heard == "section" then Html.section else Html.div)
        [ Attributes.class "widget", Attributes.style "color" "red", Events.onClick (Said "click") ]
        (if model.heard == "eager" then
            [ Html.node "eager-element" [ Events.on "hello" (Decode.succeed (Said "hello")) ] [] ]
         else
            [ Html.text (Label.text ++ " " ++ model.heard), Html.i [] [], Html.b [] [] ]
        )
document model = { title = "Widget", body = [ view model ] }
`;

function main(name: string, program: string): string {
  return `module ${name} exposing (main)
import Browser
import Widget exposing (..)
main : Program () Model Msg
main = ${program}
`;
}

const CORE = 'update = update, subscriptions = subscriptions';

/** Main is a `Browser.element`. Each says "key" and "click" through `say`, and shows what it was told through `hear`. */
export const STOPPABLE: Files = {
  'src/Label.elm': 'module Label exposing (text)\n\ntext =\n    "one"\n',
  'src/Widget.elm': WIDGET,
  'src/Main.elm': main('Main', `Browser.element { init = init, view = view, ${CORE} }`),
  'src/Site.elm': main(
    'Site',
    `Browser.application { init = \\f _ _ -> init f, view = document, ${CORE}, onUrlChange = \\_ -> Said "url", onUrlRequest = \\_ -> Said "link" }`,
  ),
  'src/Job.elm': main('Job', `Platform.worker { init = init, ${CORE} }`),
  'src/Still.elm': `module Still exposing (main)
import Html
import Label
main = (if Label.text == "one" then Html.p else Html.h1) [] [ Html.text ("still " ++ Label.text) ]
`,
};

/**
 * It must run before Elm's code. `leftOver()` lists the page-wide listeners and the long timers that are there.
 * `start(main, node)` starts an app whose words go into `said`. `settled()` waits for ports and frames.
 */
export const PROBES = `
  const listeners = new Set();
  for (const target of [window, document]) {
    const { addEventListener, removeEventListener } = target;
    const isWatched = (type) => ['keydown', 'popstate', 'dblclick'].includes(type);
    target.addEventListener = (type, listener, options) => {
      const isKnown = [...listeners].some((each) => each.type === type && each.listener === listener);
      if (isWatched(type) && !isKnown) listeners.add({ type, listener });
      addEventListener.call(target, type, listener, options);
    };
    target.removeEventListener = (type, listener, options) => {
      for (const each of listeners) if (each.type === type && each.listener === listener) listeners.delete(each);
      removeEventListener.call(target, type, listener, options);
    };
  }
  const timers = new Set();
  const { setTimeout: realSet, clearTimeout: realClear } = window;
  window.setTimeout = (work, time) => {
    const id = realSet(work, time);
    if (time === 600000) timers.add(id);
    return id;
  };
  window.clearTimeout = (id) => (timers.delete(id), realClear(id));
  window.leftOver = () => [...[...listeners].map(({ type }) => type), ...[...timers].map(() => 'timer')].sort();

  window.said = [];
  window.start = (main, node) => {
    const app = Elm[main].init({ node });
    app.ports?.say.subscribe((text) => said.push(text));
    return app;
  };
  window.settled = async () => {
    for (let count = 0; count < 3; count++) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  };
  window.press = () => document.dispatchEvent(new KeyboardEvent('keydown'));
  customElements.define('eager-element', class extends HTMLElement {
    connectedCallback() { this.dispatchEvent(new Event('hello')); }
  });
`;
