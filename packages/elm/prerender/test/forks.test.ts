// What is different on lydell's forks, which let the elements of translators and extensions be.
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Tab } from '../../../../test/support/browser';
import { Folder } from '../../../../test/support/folder';
import { optionsForFork, TRANSLATOR } from '../../../../test/support/forks';
import { PROGRAMS } from './support/programs';
import { expectRestart, START_TWO } from './support/restart';
import { compile, page, prerender, script, writeDist } from './support/site';
import { startAndListNew, visit } from './support/visit';

const STYLED = `module Styled exposing (main)
import Html exposing (..)
import Html.Attributes exposing (..)
main = div [ style "--ink" "red" ] [ p [ attribute "style" "color: var(--ink)", style "display" "none" ] [ text "x" ] ]
`;

const FRAMES = `module Frames exposing (main)
import Browser
import Html exposing (..)
import Html.Attributes exposing (src)
main : Program (List String) (List String) ()
main = Browser.element
    { init = \\names -> ( names, Cmd.none ), update = \\_ names -> ( names, Cmd.none ), subscriptions = always Sub.none
    , view = List.map (\\name -> p [] [ iframe [ src ("/frame.html?" ++ name) ] [] ]) >> div []
    }
`;

const SOURCES = { ...PROGRAMS, 'src/Styled.elm': STYLED, 'src/Frames.elm': FRAMES };
const app = new Folder().write(SOURCES).options({ prerender: ['/'] });
let elm: string;
beforeAll(async () => (elm = await compile(app, Object.keys(SOURCES), optionsForFork(app))));
afterAll(() => app.dispose());

async function build(body: string, code: string): Promise<Tab> {
  const starter = `${TRANSLATOR}
    const node = document.getElementById('app');
    window.start = () => { ${code} };
    if (window.parcelElmPrerendering) start();`;
  writeDist(app.remove('dist'), {
    'elm.js': elm,
    'index.js': script(starter),
    'frame.html': 'framed',
    'index.html': page(body),
  });
  expect(await prerender(app)).toMatchObject({ errors: '', warnings: '' });
  return visit(app);
}

const BODY = 'document.body.outerHTML';

test('an application keeps what an extension added, and shows a translated text once', async () => {
  const tab = await build('', 'Elm.Site.init()');
  await tab.page.evaluate(`translate(document.body);
    document.body.prepend(document.createElement('div'));
    document.querySelector('a').before(Object.assign(document.createElement('a'), { textContent: 'ad' }))`);
  expect(await startAndListNew(tab)).toEqual([]);
  const shown = (path: string) =>
    `<body><div></div><div><h1>at ${path}</h1><a>ad</a><a href="/about">about</a></div></body>`;
  expect(await tab.page.evaluate(BODY)).toBe(shown('/'));

  await tab.page.evaluate('translate(document.querySelector("h1"))');
  await tab.page.click('a[href]');
  await tab.has(BODY, shown('/about'));
  expect(tab.loads).toBe(1);
});

test('elements that somebody has wrapped are adopted, and a wrapped text is shown once', async () => {
  const tab = await build('<main id="app"></main>', 'Elm.Counter.init({ node })');
  await tab.page.evaluate(`{
    const button = document.querySelector('button');
    for (const inner of [button.firstChild, button, button, button.parentNode]) {
      const wrapper = document.createElement('mark');
      inner.replaceWith(wrapper);
      wrapper.append(inner);
    }
  }`);
  expect(await startAndListNew(tab)).toEqual([]);
  await tab.page.click('button');
  await tab.has(BODY, '<body><mark><div><button>count 1</button></div></mark></body>');
});

test("the page's own elements stay around a document, but for texts and those with the fork's mark", async () => {
  const body = '<header>top</header>wait<hr><p data-elm><b>Loading</b></p><footer>end</footer>';
  const tab = await build(body, 'Elm.Document.init({ flags: "0" })');
  expect(await tab.page.evaluate('document.body.innerText.split(/\\s+/)')).toEqual([
    'top',
    'document',
    '0',
    'end',
  ]);
  expect(await startAndListNew(tab)).toEqual([]);
  expect(await tab.page.evaluate(BODY)).toBe(
    '<body><header>top</header>document <hr><button>0</button><footer>end</footer></body>',
  );
});

test('frames keep their elements, and do not load again, when one is added before them', async () => {
  const flags = "window.parcelElmPrerendering ? ['a', 'b'] : ['new', 'a', 'b']";
  const tab = await build('<div id="app"></div>', `Elm.Frames.init({ node, flags: ${flags} })`);
  await startAndListNew(tab);
  const addresses =
    'Array.from(document.querySelectorAll("iframe"), (each) => each.contentWindow.location.search)';
  await tab.has(addresses, ['?new', '?a', '?b']);
  expect(tab.asked.filter((path) => path.startsWith('/frame'))).toHaveLength(3);
});

test('a view stands before a script that may start its app', async () => {
  const tab = await build(
    '<hr><script type="application/json"></script><script></script><hr>',
    'Elm.Site.init()',
  );
  const tags = 'Array.from(document.body.children, (each) => each.localName).join(" ")';
  expect(await tab.page.evaluate(tags)).toBe('hr script div script hr');
});

test.each([
  ['static HTML', 'Elm.Static.init({ node })', '<section><b>static</b></section>'],
  ['a sandbox', 'Elm.Counter.init({ node })', '<div><button>count 0</button></div>'],
])('%s starts on a prerendered page and on the empty one', async (_, code, html) => {
  const tab = await build('<section id="app"><i>Loading</i></section>', code);
  expect(await startAndListNew(tab)).toEqual([]);
  const empty = await visit(app, '/200.html');
  await startAndListNew(empty);
  for (const each of [tab, empty]) expect(await each.page.evaluate(BODY)).toBe(`<body>${html}</body>`);
});

test('the HTML has the styles that the fork sets: custom properties, and the attribute over the others', async () => {
  const tab = await build('<div id="app"></div>', 'Elm.Styled.init({ node })');
  const looks = '["color", "display"].map((name) => getComputedStyle(document.querySelector("p"))[name])';
  expect(await tab.page.evaluate(looks)).toEqual(['rgb(255, 0, 0)', 'block']);
});

test('apps that have taken their views over can stop, and start again', async () => {
  await expectRestart(await build('<div id="app"></div><main id="other"></main>', START_TWO));
});
