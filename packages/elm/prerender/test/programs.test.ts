// Every kind of program, and every common way in which a script finds the node to start it on.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Folder } from '../../../../test/support/folder';
import { IS_FORK } from '../../../../test/support/forks';
import { PROGRAMS } from './support/programs';
import { expectRestart, START_TWO } from './support/restart';
import { compile, page, prerender, script, writeDist } from './support/site';
import { startAndListNew, visit } from './support/visit';

const app = new Folder().write(PROGRAMS).options({ prerender: ['/'] });
const builds: Record<string, string> = {};
beforeAll(async () => {
  const mains = Object.keys(PROGRAMS);
  builds.ours = await compile(app, mains);
  builds.without = await compile(app, mains, {}, { mayBePrerendered: false });
  builds.debugger = await compile(app, mains, { debug: true, optimize: false });
  builds.unoptimized = await compile(app, mains, { optimize: false, optimizeJs: false });
});
afterAll(() => app.dispose());

async function build(body: string, code: string, elm = builds.ours) {
  const starter = `const node = document.getElementById('app');
    window.start = async () => { ${code} };
    if (window.parcelElmPrerendering) start();`;
  writeDist(app.remove('dist'), {
    'elm.js': elm,
    'index.js': script(starter),
    'index.html': page(body),
    'without/elm.js': builds.without,
    'without/index.js': script(starter),
    'without/index.html': page(body).replace('/index.js', './index.js'),
  });
  const { errors, warnings } = await prerender(app);
  expect(errors).toBe('');
  return warnings;
}

const APP = '<div id="app"></div>';
const SHOWN = 'document.body.innerText.replace(/\\s+/g, " ")';
const END = '[document.title, document.documentElement.lastChild.outerHTML]';

test.each([
  ['static HTML', APP, 'Elm.Static.init({ node })', 'static', []],
  ['a bare text', `before ${APP} after`, 'Elm.Text.init({ node })', 'before just text after', []],
  ['a sandbox', APP, 'Elm.Counter.init({ node })', 'count 0', []],
  [
    'a node with a placeholder and a class',
    '<div id="app" class="wait">Loading</div>',
    'Elm.Counter.init({ node })',
    'count 0',
    [],
  ],
  ['a node of another tag', '<main id="app"></main>', 'Elm.Counter.init({ node })', 'count 0', []],
  [
    'a root that HTML cannot have there',
    '<p><i id="app"></i></p>',
    'Elm.Counter.init({ node })',
    'count 0',
    ['div', 'button'],
  ],
  [
    'flags in an attribute',
    '<div id="app" data-name="Ada"></div>',
    'Elm.Greeter.init({ node, flags: node.dataset.name })',
    'hi Ada',
    [],
  ],
  [
    'flags in the node',
    '<div id="app">Ada</div>',
    'Elm.Greeter.init({ node, flags: node.textContent })',
    'hi Ada',
    [],
  ],
  [
    'a node that the script adds',
    '<div id="app">a</div>b',
    "Elm.Counter.init({ node: node.appendChild(document.createElement('div')) })",
    'a count 0 b',
    [],
  ],
  [
    'a node that the script adds first',
    '<div id="app">a</div>',
    "node.prepend(document.createElement('p')); Elm.Counter.init({ node: node.firstChild })",
    'count 0 a',
    [],
  ],
  ['the body as the node', APP, 'Elm.Counter.init({ node: document.body })', 'count 0', ['div', 'button']],
  [
    'a document',
    `<noscript>Turn it on</noscript><p>Loading</p>${APP}`,
    'Elm.Document.init({ flags: node.id })',
    IS_FORK ? 'Loading document app' : 'document app',
    [],
  ],
  ['an application', '', 'Elm.Site.init()', 'at / about', []],
  [
    'several apps, one of them late and one without a view',
    `<p>1</p><div class="c"></div><div class="c"></div><p>2</p>${APP}`,
    `Elm.Worker.init();
     for (const node of document.querySelectorAll('.c')) Elm.Counter.init({ node });
     await new Promise((resolve) => setTimeout(resolve, 20));
     Elm.Greeter.init({ node: document.body.appendChild(document.createElement('div')), flags: 'made' });
     Elm.Greeter.init({ node, flags: 'found' });`,
    '1 count 0 count 0 2 hi found hi made',
    [],
  ],
])('%s', async (_, body, code, text, redrawn) => {
  expect(await build(body, code)).toBe('');
  const [tab, fallback, without] = [
    await visit(app),
    await visit(app, '/200.html'),
    await visit(app, '/without/'),
  ];
  expect(await tab.page.evaluate(SHOWN)).toBe(text);
  const title = await tab.page.title();
  expect(await startAndListNew(tab)).toEqual(redrawn);

  for (const each of [fallback, without])
    await each.page.evaluate("history.replaceState(0, '', '/'); start()");
  const end = await without.page.evaluate(END);
  expect(await tab.page.evaluate(END)).toEqual(end);
  expect(await fallback.page.evaluate(END)).toEqual(end);
  expect(title).toBe(end[0]);
});

test.each([
  ['debugger', 'Elm.Counter.init({ node })'],
  ['debugger', 'Elm.Document.init({ flags: "" })'],
  ['unoptimized', 'Elm.Counter.init({ node })'],
])('with the build "%s", %s takes over', async (name, code) => {
  await build(APP, code, builds[name]);
  const tab = await visit(app);
  expect(await startAndListNew(tab)).not.toContain('button');
  await tab.page.click('button');
  await tab.shows('1', 'button');
});

test('the node that the script holds stays the root, as in Elm', async () => {
  await build(
    APP,
    "Elm.Counter.init({ node }); node.addEventListener('click', () => (window.isHeard = true))",
  );
  const tab = await visit(app);
  await startAndListNew(tab);
  await tab.page.click('button');
  await tab.has('window.isHeard', true);
});

test('links stay in the application, whatever others have added to the page', async ({ skip }) => {
  skip(IS_FORK, 'The fork keeps what others have added. forks.test.ts has that case.');
  await build('', 'Elm.Site.init()');
  const tab = await visit(app);
  await tab.page.evaluate(`document.body.prepend(document.createElement('div'), new Comment('ad'));
    document.body.append(document.createElement('div'));
    document.querySelector('h1').innerHTML = '<font>übersetzt</font>';
    document.querySelector('a').before(document.createElement('a'));
    document.querySelector('a[href]').setAttribute('data-extension', '')`);
  expect(await startAndListNew(tab)).toEqual([]);
  await tab.page.click('a');
  await tab.has(END, [
    '</title> & /about',
    '<body><div><h1>at /about</h1><a href="/about">about</a></div></body>',
  ]);
  expect(tab.loads).toBe(1);
});

test("an app inside another's view is left out with a warning, and still works", async () => {
  const code =
    "Elm.Site.init(); Elm.Counter.init({ node: document.querySelector('h1').appendChild(document.createElement('p')) })";
  expect((await build('', code)).split('\n')[0]).toBe(
    "An app on / is not prerendered, since neither its node nor that node's parent is in the HTML.",
  );
  const tab = await visit(app);
  expect(await startAndListNew(tab)).toEqual(['div', 'button']);
});

test('a script that stops the parser finds the view of the node that it makes', async () => {
  const classic = builds.ours.replace(/export \{[^}]*\};?|export default [^;]*;|\bexport (?=var|const)/g, '');
  const start = "Elm.Counter.init({ node: document.body.appendChild(document.createElement('div')) })";
  writeDist(app.remove('dist'), {
    'elm.js': classic,
    'index.html': `<!doctype html><script src="/elm.js"></script><p>a</p><script>${start}</script><p>b</p>`,
  });
  expect((await prerender(app)).errors).toBe('');
  expect(await (await visit(app)).page.evaluate(SHOWN)).toBe('a count 0 b');
});

test('apps that have taken their views over can stop, and start again', async () => {
  await build(`${APP}<main id="other"></main>`, START_TWO);
  await expectRestart(await visit(app));
});
