import { cpSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { useWholeChromium, type Tab } from '../../support/browser';
import { page } from '../../support/elm-sources';
import { Folder } from '../../support/folder';
import { lazySite } from '../../support/lazy-site';
import { project } from '../../support/project';
import { build, needs, shareProcesses } from '../bundler';
import { openAt, type Host } from './release-host';

shareProcesses();
useWholeChromium();

const releases = new Folder();
const [FIRST, SECOND, THIRD] = ['first', 'second', 'third'].map((name) => releases.path(name));

afterAll(() => releases.dispose());

// A build belongs to a test, so the first test makes them for all.
beforeEach(async () => {
  needs('lazy modules');
  if (releases.exists('third')) return;
  const app = lazySite({ lazyPrefetch: true });
  let word = 'text';
  for (const name of ['first', 'second', 'third']) {
    for (const each of ['Blog', 'Shop']) app.edit(`src/Page/${each}.elm`, `"${word} of`, `"${name} of`);
    app.edit('src/Prose.elm', 'prose ', `prose ${name} `);
    word = name;
    await build(app.remove('dist'));
    cpSync(app.path('dist'), releases.path(name), { recursive: true });
  }
});

const status = (code: number) => (response: ServerResponse) => response.writeHead(code).end();
const indexPage = (response: ServerResponse) =>
  response.setHeader('content-type', 'text/html').end('<!-- the index page -->');
const NO_PROBES = { 'content-security-policy': "connect-src 'none'" };
const NO_SNIFFING = { 'x-content-type-options': 'nosniff' };
const BLOCK_STORAGE = `Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('Blocked'); } });`;
const FILL_STORAGE = `Storage.prototype.setItem = () => { throw new Error('Full'); };`;

async function expectOnlyRetries(tab: Tab, loads = 0): Promise<void> {
  await tab.has('failures.some(({ failures }) => failures > 6)', true);
  await tab.has('failures.filter(({ willReload }) => willReload !== false)', []);
  expect(tab.loads).toBe(loads);
}

test.each<[string, Partial<Host>]>([
  ['404', {}],
  ['410', { lacking: status(410) }],
  ['403', { lacking: status(403) }],
  ['its index page', { lacking: indexPage }],
  ['an index page that the browser will not run', { lacking: indexPage, headers: NO_SNIFFING }],
  ['404, and forbids probes', { headers: NO_PROBES }],
  ['its index page, and forbids probes', { lacking: indexPage, headers: NO_PROBES }],
  ['a 404 that CORS hides', { hasCdn: true }],
])('a tab moves to the new release if the host answers with %s', async (_, settings) => {
  const host = { release: FIRST, ...settings };
  const tab = await openAt(host, 'performance.setResourceTimingBufferSize(0)');
  host.release = SECOND;
  await tab.page.click('text=blog');
  await tab.shows('second of Blog');
  await tab.has('said', ['started blog']);
  expect(tab.loads).toBe(1);
});

test.each<[string, Partial<Host>, Partial<Host>]>([
  ['a 503', { lacking: status(503) }, { release: SECOND }],
  ['a 503 where probes are forbidden', { lacking: status(503), headers: NO_PROBES }, { release: SECOND }],
  ['a 503 that CORS hides', { lacking: status(503), hasCdn: true }, { loses: /of Blog/ }],
  ['a dropped connection', { lacking: (response) => response.destroy() }, { loses: /of Blog/ }],
  ['a network that is down', {}, { isDown: true }],
  ['a 404 while the page cannot be reached', {}, { release: SECOND, isPageDown: true }],
])('%s only leads to more tries', async (_, settings, fault) => {
  const host: Host = { release: FIRST, ...settings };
  const tab = await openAt(host);
  Object.assign(host, fault);
  await tab.page.click('text=blog');
  await expectOnlyRetries(tab);
  Object.assign(host, { release: FIRST, loses: undefined, isDown: false });
  await tab.shows('first of Blog');
  await tab.has('said', ['started home', 'went blog']);
});

test('an offline tab tries on, and reloads when it is back, at the last link that was clicked', async () => {
  const host = { release: FIRST };
  const tab = await openAt(host);
  await tab.page.context().setOffline(true);
  host.release = SECOND;
  for (const link of ['blog', 'home', 'shop']) await tab.page.click(`text=${link}`);
  await expectOnlyRetries(tab);
  await tab.has('location.hash', '#blog');
  await tab.page.context().setOffline(false);
  await tab.shows('second of Shop');
  expect(tab.loads).toBe(1);
});

test('a listener can cancel the reload, and a later change of the URL wins over a link', async () => {
  const host = { release: FIRST };
  const tab = await openAt(host);
  await tab.page.evaluate(`
    window.objects = true;
    addEventListener('parcel-elm:load-error', (event) => objects && event.preventDefault());`);
  host.release = SECOND;
  await tab.page.click('text=blog');
  await tab.has(
    'failures.filter(({ url }) => url === failures[0].url).slice(0, 5).map(({ willReload }) => willReload)',
    [false, false, true, true, true],
  );
  await tab.page.click('text=home');
  await tab.page.evaluate('location.hash = "shop"');
  expect(tab.loads).toBe(0);
  await tab.page.evaluate('objects = false');
  await tab.shows('second of Shop');
});

test.each([
  ['works', ''],
  ['is blocked', BLOCK_STORAGE],
  ['is full', FILL_STORAGE],
])('a stale page reloads once, and so does each later release, if storage %s', async (_, script) => {
  const host: Host = { release: FIRST };
  const tab = await openAt(host, script);
  // The cache has the old page and its shell.
  host.loses = /of Blog|shared prose/;
  await tab.page.click('text=blog');
  await tab.shows('before Elm');
  await tab.page.click('text=before Elm');
  await tab.page.evaluate('failures.length = 0');
  await tab.has('failures.length > 6', true);
  await expectOnlyRetries(tab, 1);

  host.loses = undefined;
  await tab.shows('first of Blog');
  host.release = SECOND;
  await tab.page.click('text=shop');
  await tab.shows('second of Shop');
  host.release = THIRD;
  await tab.page.evaluate('location.hash = "blog"');
  await tab.shows('third of Blog');
  expect(tab.loads).toBe(3);
  // The chunk that caused the first reload has arrived since, so it may cause another.
  host.release = FIRST;
  await tab.page.click('text=home');
  await tab.page.reload();
  await tab.shows('at home');
  host.release = SECOND;
  await tab.page.click('text=blog');
  await tab.shows('second of Blog');
});

test('a broken release gets one reload, even if the page can keep nothing, and its repair another', async () => {
  const host: Host = { release: FIRST };
  const tab = await openAt(host, `${BLOCK_STORAGE} window.name = '';`);
  Object.assign(host, { release: SECOND, loses: /second of Blog/ });
  await tab.page.click('text=blog');
  await tab.shows('before Elm');
  await expectOnlyRetries(tab, 1);
  host.release = THIRD;
  await tab.shows('third of Blog');
  expect(tab.loads).toBe(2);
});

test('a failed prefetch does not reload', async () => {
  const tab = await openAt({ release: FIRST, loses: /of Blog/ }, 'window.prefetches = true');
  const scripts = () => tab.requests.filter((path) => path.endsWith('.js'));
  // The shell, three pages and the code that they share.
  await expect.poll(scripts).toHaveLength(5);
  await tab.page.click('text=shop');
  await tab.shows('first of Shop');
  await tab.has('failures', []);
  expect([tab.loads, scripts().length]).toEqual([0, 5]);
});

test('the apps of two imports, whose chunks stay missing, cause one reload between them', async () => {
  const app = project({
    'src/index.html': page('./index.js', 'at home'),
    'src/index.js': `import * as A from './A.elm'; import * as B from './B.elm';
      window.start = () => [A.Elm.A, A.Elm.A, B.Elm.B].forEach((main) => main.init({ node: document.createElement('p') }));
      if (location.hash) start();`,
  }).options({ lazy: ['./src/Page/*.elm'] });
  for (const name of ['A', 'B'])
    app.write({
      [`src/Page/${name}.elm`]: `module Page.${name} exposing (text)\ntext n = "lazy text " ++ String.fromInt n\n`,
      [`src/${name}.elm`]: `module ${name} exposing (main)\nimport Browser\nimport Html\nimport Page.${name}
main = Browser.sandbox { init = 1, update = \\() n -> n, view = \\n -> Html.text (Page.${name}.text n) }\n`,
    });
  await build(app);
  const tab = await openAt({ release: app.path('dist'), loses: /lazy text/ });
  await tab.page.evaluate('location.hash = "start"; window.isOld = true; start()');
  await tab.has('window.isOld', undefined);
  await tab.has('new Set(failures.filter(({ failures }) => failures > 6).map(({ url }) => url)).size', 2);
  await expectOnlyRetries(tab, 1);
});
