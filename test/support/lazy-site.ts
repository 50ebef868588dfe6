// A single-page app with lazy pages, and a network whose answers a test holds back.
import { onTestFinished } from 'vitest';
import { open, type Tab } from './browser';
import { page } from './elm-sources';
import type { Folder } from './folder';
import { project } from './project';
import { serveFolder } from './static-server';

function lazyPage(name: string): string {
  return `module Page.${name} exposing (init, view)
import Html
import Html.Attributes
import Prose
init start = String.length "state of ${name}" + start
view n = Html.div [] [ Html.text (Prose.say n "text of ${name} é"), Html.input [ Html.Attributes.id "${name}" ] [] ]
`;
}

const MAIN = `port module Main exposing (main)
import Browser
import Browser.Dom
import Browser.Navigation
import Html
import Html.Attributes
import Page.Blog
import Page.Shop
import Page.Still
import Task
import Url
port say : String -> Cmd msg
port hear : (String -> msg) -> Sub msg
type Page = Home | Blog Int | Shop Int | Still
type Msg = Went Url.Url | Clicked Browser.UrlRequest | Heard String | Focused Bool
route url =
    case url.fragment of
        Just "blog" -> Blog (Page.Blog.init 1)
        Just "shop" -> Shop (Page.Shop.init 2)
        Just "still" -> Still
        _ -> Home
describe url = Maybe.withDefault "home" url.fragment
update msg model =
    case msg of
        Went url -> ( { model | page = route url }, say ("went " ++ describe url) )
        Clicked (Browser.Internal url) -> ( model, Browser.Navigation.pushUrl model.key (Url.toString url) )
        Clicked _ -> ( model, Cmd.none )
        Heard "focus" -> ( { model | page = Still }, Task.attempt (\\result -> Focused (result == Ok ())) (Browser.Dom.focus "Still") )
        Heard "quietly" -> ( { model | page = Still }, Cmd.none )
        Heard text -> ( model, say text )
        Focused found -> ( model, say (if found then "focused" else "not found") )
content model =
    case model.page of
        Home -> Html.text "at home"
        Blog n -> Page.Blog.view n
        Shop n -> Page.Shop.view n
        Still -> Page.Still.view 0
link name = Html.a [ Html.Attributes.href ("#" ++ name) ] [ Html.text name ]
main : Program () { key : Browser.Navigation.Key, page : Page } Msg
main =
    Browser.application
        { init = \\_ url key -> ( { key = key, page = route url }, say ("started " ++ describe url) )
        , update = update
        , view = \\model -> { title = "Site", body = [ link "home", link "blog", link "shop", content model ] }
        , subscriptions = \\_ -> hear Heard
        , onUrlChange = Went
        , onUrlRequest = Clicked
        }
`;

const START_SITE = `window.said = [];
window.events = [];
window.app = Elm.Main.init();
app.ports.say.subscribe(function (text) { said.push(text); });
['start', 'end', 'error'].forEach(function (name) {
  addEventListener('parcel-elm:load-' + name, function (event) { events.push(name); window.detail = event.detail; });
});`;

export function lazySite(options: object = {}): Folder {
  return project({
    'src/Main.elm': MAIN,
    'src/Page/Blog.elm': lazyPage('Blog'),
    'src/Page/Shop.elm': lazyPage('Shop'),
    'src/Page/Still.elm': lazyPage('Still'),
    'src/Prose.elm':
      'module Prose exposing (say)\nsay n text = text ++ " in shared prose " ++ String.fromInt n\n',
    'src/index.html': page('./index.js', 'before Elm'),
    'src/index.js': `import { Elm } from './Main.elm';\n${START_SITE}`,
  }).options({ lazy: ['./src/Page/*.elm'], lazyPrefetch: false, ...options });
}

/** The scripts in dist that hold the text. */
export function scriptsWith(app: Folder, text: string): string[] {
  return app.list('dist').filter((file) => file.endsWith('.js') && app.read(`dist/${file}`).includes(text));
}

/** The text of every script that the tab has asked for. */
export function fetchedText(app: Folder, tab: Tab): string {
  return tab.requests
    .filter((path) => path.endsWith('.js'))
    .map((path) => app.read(`dist${path}`))
    .join();
}

/** Opens the built site. Its chunks are answered only after `release`. */
export async function openHeld(app: Folder, path = '/'): Promise<{ tab: Tab; release(): void }> {
  const server = await serveFolder(app.path('dist'));
  onTestFinished(server.close);
  const tab = await open('about:blank');
  const chunks = scriptsWith(app, 'self.parcelElmChunk=');
  const release = await tab.hold(({ pathname }) => chunks.includes(pathname.slice(1)));
  await tab.page.goto(server.url + path, { waitUntil: 'domcontentloaded' });
  return { tab, release };
}
