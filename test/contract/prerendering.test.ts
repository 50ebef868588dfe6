import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openBuilt } from '../support/browser';
import { staticMain } from '../support/elm-sources';
import type { Folder } from '../support/folder';
import { example, project } from '../support/project';
import { build, buildErrors, driver, needs } from './bundler';

const PAGE =
  '<!doctype html><title>Empty</title><div id="app"></div><script type="module" src="./index.js"></script>';
const START = "Elm.Main.init({ node: document.getElementById('app') });";

function smallApp(prerender: unknown, code = START): Folder {
  return project({
    'src/Main.elm': staticMain('Main'),
    'src/index.html': PAGE,
    'src/index.js': `import { Elm } from './Main.elm';\n${code}\n`,
  }).options({ prerender });
}

const SHOP = {
  'src/Shop.elm': `module Shop exposing (main)
import Browser
import Browser.Navigation as Nav
import Html exposing (a, text)
import Html.Attributes exposing (href)
import Page.About
import Page.Home

main : Program () ( Nav.Key, String ) (Result Browser.UrlRequest String)
main =
    Browser.application
        { init = \\_ url key -> ( ( key, url.path ), Cmd.none )
        , update =
            \\msg ( key, path ) ->
                case msg of
                    Err (Browser.Internal url) -> ( ( key, path ), Nav.pushUrl key url.path )
                    Err _ -> ( ( key, path ), Cmd.none )
                    Ok next -> ( ( key, next ), Cmd.none )
        , view =
            \\( _, path ) ->
                if String.contains "about" path then
                    { title = "About", body = [ Page.About.view (), a [ href "../.." ] [ text "back" ] ] }
                else
                    { title = "Home", body = [ Page.Home.view () ] }
        , subscriptions = \\_ -> Sub.none
        , onUrlRequest = Err
        , onUrlChange = .path >> Ok
        }
`,
  ...Object.fromEntries(
    ['Home', 'About'].map((name) => [
      `src/Page/${name}.elm`,
      `module Page.${name} exposing (view)\nimport Html\nview () = Html.h1 [] [ Html.text "text of ${name}" ]\n`,
    ]),
  ),
  'src/index.html': PAGE,
  'src/index.js': "import('./start.js');",
  'src/start.js': `import { Elm } from './Shop.elm';
    import './shop.css';
    window.heading = document.querySelector('h1');
    Elm.Shop.init();`,
  'src/shop.css': 'h1 { color: rgb(1, 2, 3) }',
};

test.each([
  ['/', ''],
  ['/shop/', '/shop'],
  ['./', '/anywhere'],
])(
  'with the public URL %s, a page has its view, its styles and its chunks, and is taken over',
  async (basePath, base) => {
    needs('prerendering');
    const options = { prerender: ['/', '/en/about'], lazy: ['src/Page/*.elm'], lazyPrefetch: false };
    const app = project(SHOP).options(options);
    expect((await build(app, { basePath })).warnings).toEqual([]);

    const tab = await openBuilt(app, '/200.html', base);
    await tab.shows('text of Home');
    const release = await tab.hold(({ pathname }) => pathname.endsWith('.js'));
    tab.requests.length = 0;
    await tab.page.goto(tab.page.url().replace('200.html', 'en/about/'), { waitUntil: 'commit' });
    await tab.has('[document.title, getComputedStyle(document.querySelector("h1")).color]', [
      'About',
      'rgb(1, 2, 3)',
    ]);
    // No script has run, and all are on their way.
    const fetched = () => tab.requests.filter((path) => path.endsWith('.js'));
    const fetchedText = () =>
      fetched()
        .map((path) => app.read(`dist${path.slice(base.length)}`))
        .join();
    await expect.poll(fetchedText).toMatch(/(?=.*text of About)(?=.*createTextNode)/s);
    expect(fetchedText()).not.toContain('text of Home');
    const early = fetched();

    release();
    await tab.has('!!window.heading?.isConnected && !document.querySelector("[hidden]")', true);
    expect(fetched()).toEqual(early);
    expect(await tab.page.evaluate('getComputedStyle(heading).color')).toBe('rgb(1, 2, 3)');
    const { loads } = tab;
    await tab.page.click('a');
    await tab.shows('text of Home');
    expect(tab.loads).toBe(loads);
  },
);

test('each of several HTML entries gets its own view, also in a second build', async () => {
  needs('prerendering');
  const app = example('pages');
  const options = JSON.parse(app.read('package.json'))['parcel-elm'];
  const entries = ['src/index.html', 'src/about.html', 'src/blog/index.html'];
  await build(app.options({ ...options, prerender: ['/', '/about.html', '/blog/old'] }), { entries });
  await build(app.options({ ...options, prerender: ['/', '/about.html', '/blog/new'] }), { entries });
  const texts = app
    .list('dist')
    .filter((file) => file.endsWith('.html'))
    .map((file) => `${file}: ${app.read(`dist/${file}`).match(/Welcome|We make|No posts/g) ?? ''}`);
  expect(texts).toEqual([
    '200.html: ',
    'about.200.html: ',
    'about.html: We make',
    'blog/200.html: ',
    'blog/index.html: ',
    'blog/new/index.html: No posts',
    'index.html: Welcome',
  ]);
});

test('a script that throws fails the build, with the URL and the place in the source', async () => {
  needs('prerendering');
  const app = smallApp(
    ['/', '/bad'],
    `if (location.pathname === '/bad')\n  throw new Error('no such page');\n${START}`,
  );
  expect(await buildErrors(app)).toMatch(
    /^\/bad cannot be prerendered: its script threw Error: no such page\n.*src\/index.js:3:/,
  );
});

test('the take-over costs at most 1 kB gzipped, and nothing without the option or in development', async () => {
  needs('prerendering');
  const app = project(SHOP);
  async function scriptsWith(options: object, mode?: 'development'): Promise<string> {
    await build(app.remove('dist').options(options), { hasSourceMaps: false, mode });
    const scripts = app.list('dist').filter((file) => file.endsWith('.js'));
    return scripts.map((file) => app.read(`dist/${file}`)).find((code) => code.includes('createTextNode'));
  }
  const [without, taking] = [await scriptsWith({}), await scriptsWith({ prerender: [] })];
  expect(without).not.toContain('adopt');
  expect(gzipSync(taking).length - gzipSync(without).length).toSatisfy(
    (bytes: number) => bytes > 500 && bytes <= 1000,
  );
  expect(await scriptsWith({ prerender: ['/'] }, 'development')).not.toContain('_Takeover_');
  expect(app.exists('dist/200.html')).toBe(false);
});

test('a bundler that cannot prerender says so', async ({ skip }) => {
  skip(!driver.lacks.prerendering, `${driver.name} can.`);
  const { warnings } = await build(smallApp(['/']));
  expect(warnings.map(({ message }) => message)).toEqual([
    `${driver.name} cannot prerender, so the pages in "prerender" are not written.`,
  ]);
});
