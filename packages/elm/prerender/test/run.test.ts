// What a page's script meets when it runs without a browser, by way of the function for servers.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Folder, type Files } from '../../../../test/support/folder';
import { runNode } from '../../../../test/support/node';
import { startServer } from '../../../../test/support/static-server';
import { GREETER } from './support/programs';
import { compile, openRenderer, page, prerender, rendererOf, script, writeDist } from './support/site';

const app = new Folder().write(GREETER);
const renderer = openRenderer(app, { processes: 1 });
beforeAll(async () => writeDist(app, { 'elm.js': await compile(app, Object.keys(GREETER)) }));
afterAll(() => {
  renderer.close();
  app.dispose();
});

const APP = '<div id="app"></div>';
const FLAGS = "JSON.parse(document.getElementById('elm-flags').textContent)";

/** The code starts on line 3, and shows a value with `greet`. */
function write(code: string, files: Files = {}): void {
  const greet =
    "window.greet = (value) => Elm.Greeter.init({ node: document.getElementById('app'), flags: String(value) });";
  writeDist(app, { 'index.js': script(`${greet}\n${code}`), 'index.html': page(APP), ...files });
}

const greetingIn = (html: string): string => /hi (.*?)<\/div>/.exec(html)?.[1];

test.each([
  ['knows that it is prerendered', 'greet(window.parcelElmPrerendering)', 'true'],
  ['has the URL', 'greet(location.href)', 'http://localhost/a?b#c'],
  [
    'can wait for the document',
    "addEventListener('DOMContentLoaded', () => greet(document.readyState))",
    'interactive',
  ],
  ['can wait for the page', 'onload = () => greet(document.readyState)', 'complete'],
  [
    'can wait for timers, which take no time',
    "setInterval(() => {}, 1); setTimeout(() => requestAnimationFrame(() => greet('late')), 9000)",
    'late',
  ],
  ['can import, and await', "greet((await import('./other.js')).name)", 'http://localhost/other.js'],
  [
    "can fetch the build's files",
    "fetch('/data.json').then((response) => response.json()).then(({ name }) => greet(name))",
    'Ada',
  ],
  [
    'finds common APIs',
    "new ResizeObserver(Date).observe(document.body); scrollTo(0, 0); greet(matchMedia('(color)').matches + localStorage.length)",
    '0',
  ],
  ["has nothing of Node's", 'greet([typeof process, typeof require])', 'undefined,undefined'],
])('the script %s', async (_, code, greeting) => {
  write(code, { 'other.js': 'export const name = import.meta.url;', 'data.json': { name: 'Ada' } });
  // The second time, its compiled code is used again.
  for (const time of [1, 2])
    expect(greetingIn(await renderer.render('/a?b#c')), `time ${time}`).toBe(greeting);
});

test("scripts run in a browser's order", async () => {
  const head = `<script type="module">order.push('module')</script><script>order = ['inline']</script>
    <script defer src="/named.js?deferred"></script><script src="/named.js?blocking"></script>
    <script nomodule>order.push('old')</script><script type="text/plain">order.push('text')</script><noscript><img></noscript>`;
  write('greet(order)', {
    'index.html': page(APP, head),
    'named.js': "order.push(document.currentScript.src.split('?')[1])",
  });
  expect(greetingIn(await renderer.render('/'))).toBe('inline,blocking,module,deferred');
});

test('the page gets the title and the descriptions that a script sets, but nothing that it would add again', async () => {
  const code = `document.title = 'Set'; document.querySelector('[name=description]').content = '"new"';
    document.body.append('banner'); document.body.className = 'dark'; greet('x');`;
  write(code, { 'index.html': page(APP, '<meta name="description" content="old">') });
  const html = await renderer.render('/');
  expect(html).toContain('<title>Set</title><meta name="description" content="&quot;new&quot;">');
  expect(html).toContain('<body><div id="app">hi x</div></body>');
});

test("a hint has the page's nonce, and comes after its import map", async () => {
  const map = '<script type="importmap" nonce="N">{"imports":{"other":"/other.js"}}</script>';
  write("import 'other'; greet(1)", { 'index.html': page(APP + map), 'other.js': '' });
  expect(await renderer.render('/')).toContain(
    `${map}<link rel="modulepreload" href="/elm.js" nonce="N"><link rel="modulepreload" href="/other.js" nonce="N">`,
  );
});

test('nothing reaches a server, and the run goes on without answers', async () => {
  const asked: string[] = [];
  const server = await startServer((request, response) => response.end(String(asked.push(request.url))));
  onTestFinished(server.close);
  const code = `const url = '${server.url}/';
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src: url }));
    for (const each of [window, frame.contentWindow]) {
      const request = new each.XMLHttpRequest();
      request.open('POST', url);
      request.send();
      new each.WebSocket(url.replace('http', 'ws'));
    }
    fetch(url).finally(() => greet('answered'));
    import(url + 'module.js').finally(() => greet('answered'));
    navigator.sendBeacon(url);
    new Image().src = url;
    location.href = url;`;
  write(code, { 'index.html': page(APP, `<script src="${server.url}/tag.js"></script>`) });
  await expect(renderer.render('/')).rejects.toThrow(
    `/ cannot be rendered: no Elm app drew a view.\nThe run has no network, so the page did not get ${server.url}/tag.js, `,
  );
  expect(asked).toEqual([]);
});

test('a file outside the build cannot be fetched', async () => {
  write(
    "for (const url of ['/..%2Felm.json', '/%2e%2e/elm.json']) fetch(url).then(() => greet('read')); setTimeout(greet, 50, 'not read')",
  );
  expect(greetingIn(await renderer.render('/'))).toBe('not read');
});

test.each([
  ['at once', "\nthrow new Error('bad');", 'index.js:4:7'],
  ['in a timer', "greet(1); setTimeout(() => {\nthrow new Error('bad'); });", 'index.js:4:7'],
  [
    'in a listener',
    "greet(1); addEventListener('load', () => {\nthrow new Error('bad'); });",
    'index.js:4:7',
  ],
  ['in a promise', "greet(1); (async () => {\nthrow new Error('bad'); })();", 'index.js:4:7'],
])('a script that throws %s fails, and the next page is well', async (_, code, place) => {
  write(code);
  const { message } = await renderer.render('/x').catch((error) => error);
  expect(message).toMatch(
    new RegExp(`^/x cannot be rendered: its script threw Error: bad\\nat .*dist/${place}\\n`),
  );
  write("greet('well')");
  expect(greetingIn(await renderer.render('/'))).toBe('well');
});

test('an inline script that throws is named by its line in the page', async () => {
  write('', { 'index.html': page(APP, '\n\n<script>missing()</script>') });
  await expect(renderer.render('/')).rejects.toThrow(/missing is not defined\nat .*dist\/index.html:3:9\n/);
});

test('a script that hangs is stopped at its place, and the next page is well', async () => {
  write("if (location.pathname === '/hangs')\n  for (;;);\ngreet('well')");
  const impatient = rendererOf(app, { processes: 1, timeLimitMs: 3000 });
  const [hangs, next] = [impatient.render('/hangs'), impatient.render('/')];
  await expect(hangs).rejects.toThrow(
    /^\/hangs cannot be rendered: its script was still running after 3 s.\nat .*dist\/index.js:[34]:/,
  );
  expect(greetingIn(await next)).toBe('well');
});

test('requests share no state, and each has its own flags', async () => {
  write(
    `import { seen } from './state.js';
    const places = [window, Object.prototype, Element.prototype, TextEncoder.prototype, localStorage, sessionStorage];
    const left = [...places.map((place) => place.left), document.cookie, ...seen].join('');
    for (const place of places) Object.defineProperty(place, 'left', { value: 'x', configurable: true, enumerable: false, writable: true });
    document.cookie = 'left=x';
    seen.push('x');
    greet(${FLAGS}.name + left);`,
    { 'state.js': 'export const seen = [];' },
  );
  const names = ['Ada', 'Bo', 'Cy', 'Di'];
  const pages = await Promise.all(names.map((name) => renderer.render('/', { name })));
  expect(pages.map(greetingIn)).toEqual(names);
});

test('flags stay data in the page, and a script must read them', async () => {
  write(`greet(${FLAGS}.length)`);
  const flags = '</script><!--<script>$& \u2028';
  const [, json] = /id="elm-flags">([^<]*)<\/script>/.exec(await renderer.render('/', flags));
  expect(JSON.parse(json)).toBe(flags);
  write('greet(1)');
  await expect(renderer.render('/', flags)).rejects.toThrow(
    '/ cannot be rendered: its script did not read the flags.',
  );
});

test('a request gets the HTML that a build writes, also after that build', async () => {
  write('greet(location.pathname)');
  expect((await prerender(app.options({ prerender: ['/', '/a'] }))).errors).toBe('');
  expect(await renderer.render('/a')).toBe(app.read('dist/a/index.html'));
});

test('a path is never taken for a host', async () => {
  write('greet(location.href)');
  expect(greetingIn(await renderer.render('//other.example/a'))).toBe('http://localhost//other.example/a');
  await expect(renderer.render('*')).rejects.toThrow(
    '* cannot be rendered: it must start with a slash, or be a full URL.',
  );
});

test('a program that does not close the renderer ends, and never loads jsdom itself', () => {
  write("greet('x')");
  const code = `require('parcel-config-elm/prerender').createRenderer({ folder: 'dist' }).render('/')
    .then((html) => console.log(html.includes('hi x'), Object.keys(require.cache).some((file) => file.includes('jsdom'))))`;
  expect(runNode(app, '-e', code)).toBe('true false');
});
