// What is loaded when, and what the build says about it.
import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../../test/support/browser';
import { page } from '../../../../../../test/support/elm-sources';
import { fetchedText, lazySite, openHeld } from '../../../../../../test/support/lazy-site';
import { build, describeDiagnostics, useNoWorkers } from '../../../../../../test/support/parcel';
import { project } from '../../../../../../test/support/project';

useNoWorkers();

/** Main's `definitions` start on line 8. */
function twoPages(definitions: string) {
  const lazyPage = (name: string) =>
    `module Page.${name} exposing (..)\ntext n = "text of ${name} " ++ String.fromInt n\ntitle = "title of ${name}"\n`;
  return project({
    'src/Page/A.elm': lazyPage('A'),
    'src/Page/B.elm': lazyPage('B'),
    'src/Main.elm': `module Main exposing (main)
import Browser
import Html
import Html.Lazy
import Page.A
import Page.B
pick n = if n == 0 then Page.A.text n else Page.B.text n
${definitions}
sandbox view_ = Browser.sandbox { init = 0, update = \\() n -> n, view = view_ }
`,
    'src/index.html': page(),
    'src/index.js': `import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });`,
  }).options({ lazy: ['./src/Page/*.elm'], lazyPrefetch: false });
}

async function warningsOf(app) {
  return describeDiagnostics(app, (await build(app)).warnings);
}

test.each([
  ['a composition', 'main = sandbox (pick >> Html.text)'],
  [
    'a record of functions',
    'main = wrap config\nconfig = { show = pick }\nwrap given = sandbox (\\n -> Html.text (given.show n))',
  ],
  [
    'a list of functions',
    'main = sandbox (\\n -> Html.text (Maybe.withDefault pick (List.head [ pick, String.fromInt ]) n))',
  ],
  [
    'a chain of 400 branches',
    `main = sandbox (\\n -> Html.text (${'if n < 0 then Page.B.text n else '.repeat(400)}pick n))`,
  ],
  ['a pipe of 400 steps', `main = sandbox (\\n -> Html.text (pick n${' |> String.trim'.repeat(400)}))`],
  [
    'a local variable named like the kernel’s',
    'show scope = Html.text (Page.A.text scope)\nmain = sandbox (\\n -> if n == 0 then show n else Html.text (pick n))',
  ],
  [
    'List.map and a local function',
    'main = sandbox (\\n -> let show k = Html.text (pick k) in Html.div [] (List.map show [ n ]))',
  ],
])('through %s, only the page that is shown is loaded', async (_, definitions) => {
  const app = twoPages(definitions);
  expect(await warningsOf(app)).toBe('');
  const tab = await openBuilt(app);
  await tab.shows('text of A 0');
  expect(fetchedText(app, tab)).not.toContain('text of B');
});

test.each([
  ['one expression', 'main = sandbox (\\n -> Html.text (Page.A.text n ++ Page.B.text n))'],
  [
    'a branch and what follows it',
    'main = sandbox (\\n -> Html.text ((if n == 0 then Page.A.text n else "") ++ Page.B.text n))',
  ],
  [
    'two functions',
    'a n = Page.A.text (n + n)\nb n = Page.B.text (n + n)\nmain = sandbox (\\n -> Html.text (a n ++ b n))',
  ],
])('modules that %s will need are fetched together', async (_, definitions) => {
  const app = twoPages(definitions);
  await build(app);
  const { tab, release } = await openHeld(app);
  await expect.poll(() => fetchedText(app, tab).match(/text of/g)?.length).toBe(2);
  release();
  await tab.shows('text of A 0text of B 0');
});

test('code that a main needs as it is made stays in the shell, and the build says why', async () => {
  const app = twoPages(`heading = Page.A.title ++ Page.B.title
main = titled heading
titled text = sandbox (\\n -> Html.text (text ++ Page.B.text n))`);
  expect(await warningsOf(app)).toBe(
    `Main.heading holds Page.A and part of Page.B in the first load, since it is computed before the app starts.
at src/Main.elm:8:1
hint: Use lazy modules inside the functions init, update, view and subscriptions.`,
  );
  await (await openBuilt(app)).shows('title of Atitle of Btext of B 0');
});

test('a static main holds all that it shows', async () => {
  const app = twoPages('main = Html.text (pick 0)');
  expect(await warningsOf(app)).toContain('Main.main holds Page.A and Page.B in the first load');
  await (await openBuilt(app)).shows('text of A 0');
});

test.each([
  [
    'main = sandbox (\\n -> Html.Lazy.lazy (pick >> Html.text) n)',
    `Main.main loads Page.A and Page.B all at once, since it hands on a function that can use them, and that may be called where it cannot wait.
at src/Main.elm:8:1
hint: Pick the module first, as in "case page of Home model -> Html.Lazy.lazy Home.view model".`,
  ],
  [
    'both = [ pick 0, pick 1 ]\nmain = sandbox (\\_ -> Html.text (String.concat both))',
    `Main.both loads Page.A and Page.B all at once, since it is a constant that uses them.
at src/Main.elm:8:1
hint: Make it a function that picks a module with "case".`,
  ],
])('the build says where several modules must load at once: %s', async (definitions, warning) => {
  const app = twoPages(definitions);
  expect(await warningsOf(app)).toBe(warning);
  await (await openBuilt(app)).shows('text of A 0');
});

test.each([
  [{ debug: true }, 'the debugger calls update and view where they cannot wait'],
  [{ postprocess: './same.js' }, 'code that has been through "postprocess" could call anything at any time'],
])('with %o the app stays whole, and the build says so', async (options, reason) => {
  const app = lazySite(options).write({ 'same.js': 'module.exports = (code) => code;' });
  expect(await warningsOf(app)).toBe(`No module is loaded lazily, since ${reason}.\nat package.json:6:7`);
  await (await openBuilt(app, '/#blog')).shows('text of Blog');
});
