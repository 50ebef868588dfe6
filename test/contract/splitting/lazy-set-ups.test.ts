import { expect, test } from 'vitest';
import { open, openBuilt, useWholeChromium } from '../../support/browser';
import { page } from '../../support/elm-sources';
import { IMAGE_WIDTHS } from '../../support/images';
import { fetchedText, lazySite, scriptsWith } from '../../support/lazy-site';
import { runNode } from '../../support/node';
import { example, project } from '../../support/project';
import { build, FOR_NODE, needs, serve, shareProcesses } from '../bundler';
import { ofCore } from '../depth';
import { framesOf } from '../stack-frames';

shareProcesses();
useWholeChromium();

const lazyText = (name: string) =>
  `module Page.${name} exposing (text)\ntext n = "text of ${name} " ++ String.fromInt n\n`;

const drawing = (name: string) => `Html.text (Page.${name}.text model)`;
const REST =
  'init = \\() -> ( 1, Cmd.none ), update = \\() model -> ( model, Cmd.none ), subscriptions = always Sub.none';
const KINDS = {
  Sandbox: `Browser.sandbox { init = 1, update = \\() model -> model, view = \\model -> ${drawing('Sandbox')} }`,
  Element: `Browser.element { ${REST}, view = \\model -> ${drawing('Element')} }`,
  Document: `Browser.document { ${REST}, view = \\model -> { title = "", body = [ ${drawing('Document')} ] } }`,
  Worker: `Platform.worker { init = \\() -> ( (), sayWorker (Page.Worker.text 1) ), update = \\() _ -> ( (), Cmd.none ), subscriptions = always Sub.none }`,
};

/** A main of each kind, with a lazy module and a page of its own. */
function everyKind() {
  const app = project();
  for (const [name, main] of Object.entries(KINDS)) {
    app.write({
      [`src/Page/${name}.elm`]: lazyText(name),
      [`src/${name}.elm`]: `port module ${name} exposing (main)\nimport Browser\nimport Html\nimport Page.${name}\nport say${name} : String -> Cmd msg\nmain = ${main}\n`,
      [`src/${name}.html`]: page(`./${name}.js`),
      [`src/${name}.js`]: `import { Elm } from './${name}.elm';
        const { ports } = Elm.${name}.init({ node: document.getElementById('app') });
        ports?.sayWorker?.subscribe((text) => document.body.append(text));`,
    });
  }
  return app;
}

test.each([
  ['alone', {}, Object.keys(KINDS)],
  ['in a group', { bundles: { all: ['./src/*.elm'] } }, []],
])('every kind of program loads its own lazy module, %s', async (_, options, withoutGain) => {
  needs('lazy modules');
  const app = everyKind().options({ lazy: ['./src/Page/*.elm'], ...options });
  const { warnings } = await build(app, { entries: Object.keys(KINDS).map((name) => `src/${name}.html`) });
  // Each needs its module to start. In a group, the other mains do without it.
  expect(warnings.map(({ message }) => message.split(',')[0]).sort()).toEqual(
    withoutGain.map((name) => `Page.${name} gains nothing from being lazy`).sort(),
  );
  for (const name of Object.keys(KINDS)) {
    const [script] = scriptsWith(app, `text of ${name}`);
    expect(scriptsWith(app, 'self.parcelElmChunk=')).toContain(script);
    const tab = await openBuilt(app, `/${name}.html`);
    await tab.page.clock.install();
    await tab.page.reload();
    await tab.shows(`text of ${name} 1`);
    await tab.page.clock.runFor(60_000);
    expect(new Set(fetchedText(app, tab).match(/text of \w+/g))).toEqual(new Set([`text of ${name}`]));
  }
});

test('two imports with lazy modules share a page, one of them by a dynamic import', async () => {
  const app = everyKind().options({ lazy: ['./src/Page/*.elm'] });
  const start = (elm: string) =>
    `${elm}.init({ node: document.body.appendChild(document.createElement('div')) });`;
  app.write({
    'src/index.html': page(),
    'src/index.js': `import * as A from './Sandbox.elm'; import * as B from './Element.elm?with=./Document.elm';
      ${start('A.Elm.Sandbox')} ${start('B.Elm.Element')}
      import('./Worker.js');`,
  });
  await build(app);
  const tab = await openBuilt(app);
  for (const name of ['Sandbox', 'Element', 'Worker']) await tab.shows(`text of ${name} 1`);
});

test('for Node, and in a web worker, the code stays whole', async () => {
  needs('web workers');
  const app = everyKind().options({ lazy: ['./src/Page/*.elm'] });
  const start = (say: string) =>
    `import { Elm } from './Worker.elm';\nElm.Worker.init().ports.sayWorker.subscribe((text) => ${say}(text));`;
  await build(app.write({ 'src/index.js': start('console.log') }), FOR_NODE);
  expect(runNode(app, 'dist/index.js')).toBe('text of Worker 1');

  app.write({
    'src/thread.js': start('postMessage'),
    'src/index.html': page(),
    'src/index.js': `new Worker(new URL('./thread.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
  });
  await build(app);
  await (await openBuilt(app)).shows('text of Worker 1');
});

test.each([
  ['/shop/', '/deep/'],
  ['./', '/'],
])('chunks are found with the base path %s, from the page %s', async (basePath, path) => {
  needs('lazy modules');
  const app = lazySite().write({ 'src/deep/index.html': page('../index.js') });
  await build(app, { entries: ['src/index.html', 'src/deep/index.html'], basePath });
  await (await openBuilt(app, `${path}#blog`, '/shop')).shows('text of Blog');
});

ofCore.test.each([
  ["script-src 'self'", ''],
  ["script-src 'nonce-abc'", 'nonce="abc" '],
])('chunks load under the policy %s', async (policy, attribute) => {
  needs('lazy modules');
  const app = lazySite()
    .edit('src/index.html', '<head>', `<head><meta http-equiv="Content-Security-Policy" content="${policy}">`)
    .edit('src/index.html', '<script ', `<script ${attribute}`);
  await build(app);
  const tab = await openBuilt(app, '/#shop');
  await tab.shows('text of Shop');
  expect(tab.console).toEqual([]);
});

test('a crash in a chunk maps to its Elm function', async () => {
  needs('lazy modules');
  // It calls itself, so that the minifier cannot inline it.
  const app = lazySite().edit(
    'src/Page/Blog.elm',
    '+ start',
    '+ (if start > 0 then init (start - 1) else modBy start 5)',
  );
  await build(app);
  const tab = await openBuilt(app, '/#blog');
  await expect.poll(() => tab.errors).toHaveLength(1);
  const places = (await framesOf(tab.errors.pop())).map(({ at }) => at);
  expect(places).toContain('src/Page/Blog.elm:5 init');
});

ofCore.test('a warm cache follows changes of the lazy modules and of the option', async () => {
  needs('lazy modules');
  const app = lazySite();
  const steps: [change: () => unknown, text: string, isLazy: boolean][] = [
    [() => app.options({ lazy: ['./src/Page/Shop.elm'] }), 'text of Blog', false],
    [() => app.options({ lazy: ['./src/Page/*.elm'] }), 'text of Blog', true],
    [() => app.edit('src/Page/Blog.elm', 'text of', 'news of'), 'news of Blog', true],
    [() => app.options({}), 'news of Blog', false],
  ];
  for (const [change, text, isLazy] of steps) {
    change();
    await build(app.remove('dist'));
    await (await openBuilt(app, '/#blog')).shows(text);
    const [script] = scriptsWith(app, text);
    expect(app.read(`dist/${script}`).startsWith('self.parcelElmChunk')).toBe(isLazy);
  }
});

test('the server keeps the code whole, and hot reloads a lazy module', async () => {
  needs('hot reload');
  const app = lazySite();
  const tab = await open(`${(await serve(app)).url}/#blog`);
  await tab.shows('text of Blog');
  app.edit('src/Page/Blog.elm', 'text of', 'news of');
  await tab.shows('news of Blog');
  expect(tab.loads).toBe(1);
  await tab.has('events', []);
});

test('the example has an image and a CSS module in a lazy page', async () => {
  needs('lazy modules', 'CSS modules');
  const app = example('lazy');
  expect((await build(app)).warnings).toEqual([]);
  const tab = await openBuilt(app);
  await tab.shows('Welcome');
  await tab.page.click('text=Gallery');
  await tab.has(`${IMAGE_WIDTHS}.filter(Boolean).length`, 1);
  await tab.has('getComputedStyle(document.querySelector("figure")).marginTop', '7px');
  await tab.page.click('text=Counter');
  await tab.page.click('button');
  await tab.shows('Clicks: 1');
  await tab.has('document.documentElement.classList.contains("loading")', false);
  expect(scriptsWith(app, 'Clicks: ')).not.toEqual(scriptsWith(app, 'Welcome'));
});
