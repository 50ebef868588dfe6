// Which files a build writes, and how it fails. No browser takes part.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Folder, type Files } from '../../../../test/support/folder';
import { project } from '../../../../test/support/project';
import { GREETER, SITE } from './support/programs';
import { compile, page, prerender, script, tryCompile, writeDist } from './support/site';

const sources = new Folder().write({ ...SITE, ...GREETER });
let elm: string;
beforeAll(async () => {
  elm = await compile(sources, ['src/Site.elm', 'src/Greeter.elm']);
});
afterAll(() => sources.dispose());

function built(urls: unknown, files: Files = {}, code = 'Elm.Site.init();'): Folder {
  return writeDist(project().options({ prerender: urls }), {
    'elm.js': elm,
    'index.js': script(code),
    'index.html': page(''),
    ...files,
  });
}

/** The heading of each page, by its file. */
function pagesOf(app: Folder): Record<string, string> {
  const files = app.list('dist').filter((file) => file.endsWith('.html'));
  return Object.fromEntries(
    files.map((file) => [file, /<h1>(.*?)</.exec(app.read(`dist/${file}`))?.[1] ?? 'empty']),
  );
}

async function firstLineOf(app: Folder): Promise<string> {
  return (await prerender(app)).errors.split('\n')[0];
}

test('each URL gets a file, and the empty page is kept', async () => {
  const app = built(['/', '/about', '/about/', '/404.html', '/café au lait', 'https://example.com/a/b']);
  const { errors, progress } = await prerender(app);
  expect([errors, progress.at(-1).replace(/[\d.]+ s/, 'N s')]).toEqual(['', 'Prerendered 5 pages in N s.']);
  expect(pagesOf(app)).toEqual({
    '200.html': 'empty',
    '404.html': 'at /404.html',
    'a/b/index.html': 'at /a/b',
    'about/index.html': 'at /about',
    'café au lait/index.html': 'at /caf%C3%A9%20au%20lait',
    'index.html': 'at /',
  });
  expect(app.read('dist/about/index.html')).toContain('<title>&lt;/title&gt; &amp; /about</title>');
  expect(app.read('dist/200.html').replace(/<!--.*?-->/, '')).toBe(page(''));
});

test('a URL belongs to the nearest entry, under the public URL', async () => {
  const entries = ['index.html', 'admin/index.html', 'shop.html'];
  const files = Object.fromEntries(
    entries.map((entry) => [entry, page('', `<meta name="${entry}">`).replace('/index.js', '/app/index.js')]),
  );
  const app = built(['/administrator', '/admin', '/app/admin/users', '/shop.html', '/shop/cart'], files);
  expect((await prerender(app, { entries, publicUrl: '/app' })).errors).toBe('');
  const described = Object.entries(pagesOf(app)).map(
    ([file, text]) => `${file} ${text} ${/name="(.*?)"/.exec(app.read(`dist/${file}`))[1]}`,
  );
  expect(described).toEqual([
    '200.html empty index.html',
    'admin/200.html empty admin/index.html',
    'admin/index.html at /app/admin admin/index.html',
    'admin/users/index.html at /app/admin/users admin/index.html',
    'administrator/index.html at /app/administrator index.html',
    'index.html empty index.html',
    'shop.200.html empty shop.html',
    'shop.html at /app/shop.html shop.html',
    'shop/cart/index.html at /app/shop/cart shop.html',
  ]);
});

test('with the files on another host, pages are at the top of theirs', async () => {
  const app = built(['https://example.com/about'], {
    'index.html': page('').replace('/index.js', 'https://cdn.example.com/v1/index.js'),
  });
  expect((await prerender(app, { publicUrl: 'https://cdn.example.com/v1' })).errors).toBe('');
  expect(pagesOf(app)['about/index.html']).toBe('at /about');
  expect(app.read('dist/about/index.html')).toContain(
    '<link rel="modulepreload" href="https://cdn.example.com/v1/elm.js">',
  );
});

test("with a relative public URL, the entry's URLs lead to the same files from a deeper page", async () => {
  const head = `<link rel="icon" href="./i.png" imagesrcset="a.png 1x, /b.png 2x"><link href="#top"><style>p{background:url(c.png)}</style>
    <script type="importmap">{"imports":{"x":"./elm.js"}}</script><script type="module">import"./elm.js"</script>`;
  const app = built(['/a/b'], { 'index.html': page('', head).replace('/index.js', 'index.js') });
  expect((await prerender(app, { publicUrl: './' })).errors).toBe('');
  expect(app.read('dist/a/b/index.html').match(/[./]*\w+\.(png|js)|#top/g)).toEqual([
    '../../i.png',
    '../../a.png',
    '/b.png',
    '#top',
    '../../c.png',
    '../../elm.js',
    '../../elm.js',
    '../../elm.js',
    '../../index.js',
  ]);
});

test('a later build over the same folder leaves no old page, and none at all without the option', async () => {
  const app = built(['/', '/old/page'], { 'own.html': 'mine', 'index.html.gz': gzipSync(page('')) });
  await prerender(app);
  expect(gunzipSync(readFileSync(app.path('dist/index.html.gz'))).toString()).toBe(
    app.read('dist/index.html'),
  );
  expect((await prerender(app.options({ prerender: ['/', '/new'] }))).errors).toBe('');
  expect(pagesOf(app)).toEqual({
    '200.html': 'empty',
    'index.html': 'at /',
    'new/index.html': 'at /new',
    'own.html': 'empty',
  });
  expect([app.exists('dist/old'), app.read('dist/index.html').split('<h1>').length]).toEqual([false, 2]);

  await prerender(app.options({}));
  expect(app.list('dist')).toEqual(['elm.js', 'index.html', 'index.html.gz', 'index.js', 'own.html']);
  expect(app.read('dist/index.html')).toBe(page(''));
});

test('the URLs can come from a script', async () => {
  const app = built('./urls.mjs').write({ 'urls.mjs': 'export default async () => ["/1", "/2"];' });
  expect((await prerender(app)).errors).toBe('');
  expect(Object.keys(pagesOf(app))).toEqual(['1/index.html', '2/index.html', '200.html', 'index.html']);
  app.write({ 'urls.mjs': 'export default () => [1];' });
  expect(await firstLineOf(app)).toBe('./urls.mjs must give a list of URLs, such as ["/", "/about"].');
});

const NO_FILE = 'its path is not that of a file in the output folder';

test.each([
  ...[
    '/../out',
    '/a/%2e%2E/%2e%2e/out',
    '/..%2Fout',
    '/..\\out',
    '/a%5C..%5Cb',
    '//out',
    '/a%00',
    '/%ff',
    `/${'x'.repeat(256)}`,
  ].map((url) => [url, NO_FILE]),
  ['about', 'it must start with a slash, or be a full URL'],
  ['/a?b', 'a host finds a file by its path alone, without what follows "?" or "#"'],
  ['/200.html', '200.html is where the empty page is kept'],
  ['/own', 'it needs own/index.html, but something else has put a file there'],
  ['/elm.js', 'it needs elm.js/index.html, but a file has the name of its folder'],
  ['/link/a', 'it needs link/a/index.html, but a link leads from there out of the output folder'],
  ['/broken.html', 'it needs broken.html, but a link leads from there out of the output folder'],
])('%s is refused, and nothing is written', async (url, reason) => {
  const app = built(['/', url], { 'own/index.html': 'mine' }).write({ 'outside/file': '' });
  app.link('dist/link', app.path('outside')).link('dist/broken.html', app.path('outside/new.html'));
  const { errors } = await prerender(app);
  expect(errors.split('\n').slice(0, 2)).toEqual([
    `${url} cannot be prerendered: ${reason}.`,
    'package.json:7:7',
  ]);
  expect([app.list('outside'), app.exists('dist/200.html'), app.read('dist/own/index.html')]).toEqual([
    ['file'],
    false,
    'mine',
  ]);
});

test('a script that would find the wrong nodes in the full page fails the build', async () => {
  const code = `for (const node of document.querySelectorAll('div')) Elm.Greeter.init({ node, flags: '' });`;
  expect(await firstLineOf(built(['/'], { 'index.html': page('<div>wait</div>') }, code))).toBe(
    '/ does not work once it is prerendered: its script then starts 2 apps instead of 1.',
  );
});

test('a failure names the first URL that fails, and the place', async () => {
  const app = built(['/', '/a', '/b'], {}, "if (location.pathname !== '/')\n  missing();\nElm.Site.init();");
  expect((await prerender(app)).errors)
    .toBe(`/a cannot be prerendered: its script threw ReferenceError: missing is not defined

at dist/index.js:3:3

Hint: Code that needs a real browser can be left out of the run with \`if (!window.parcelElmPrerendering)\`.
Hint: With source maps, this would name the place in your sources.`);
});

test('a wrong option is an error at its place', async () => {
  const { errors } = await tryCompile(sources, ['src/Site.elm'], { prerender: true });
  expect(errors.split('\n')[0]).toBe(
    '"prerender" must be a list of URLs, or the path of a script that gives one.',
  );
});

test('a kernel that reads nodes in another way is refused', async () => {
  sources.write({
    'fork.mjs': `export default (code) => code.replace('kids = vNode.e', 'kids = vNode["e"]');`,
  });
  const { errors } = await tryCompile(sources, ['src/Site.elm'], { postprocess: './fork.mjs' });
  expect(errors).toMatch(
    /^Pages cannot be prerendered, since parcel-elm does not know the kernel around elm\/virtual-dom /,
  );
});
