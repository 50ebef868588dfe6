// The expected URLs follow Symfony's UrlGenerator.
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { complaints, evaluate, expectValues, generating } from './support';

const routing = (routes: object, settings = {}) =>
  generating({ routes: './routes.json', ...settings }, { 'routes.json': routes });

test('hosts and schemes', async () => {
  const routes = {
    status: { path: '/x', host: 'api.example.org', scheme: 'https' },
    tenant: { path: '/', host: '{name}.example.org', scheme: 'ANY' },
    both: { path: '/x', host: 'example.org', scheme: 'https|http' },
    local: { path: '/x', host: 'ANY', scheme: 'https', defaults: { _fragment: 'a b/c' } },
  };
  await expectValues(routing(routes, { prefix: 'https://www.example.org/app' }), {
    'G.status': 'https://api.example.org/app/x',
    'G.tenant { name = "a" }': '//a.example.org/app/',
    'G.tenant { name = "x.test/" }': '//x.test%2F.example.org/app/',
    'G.both': '//example.org/app/x',
    'G.local': 'https://www.example.org/app/x#a%20b/c',
  });
});

test('a file in Latin-1 is read with a warning, and at any size', () => {
  const json = JSON.stringify({ menu: { path: '/café', note: 'x'.repeat(20_000_000) } });
  const app = routing(Buffer.from(json, 'latin1'));
  expect(complaints(app).trim()).toBe(
    'Warning: routes.json is not UTF-8, so it is read as Windows-1252.\nroutes.json\n\nHint: Save the file as UTF-8.',
  );
  expect(app.read('generated/G.elm')).toContain('"/caf%C3%A9"');
});

test('variables at the end are left out while they have their defaults', async () => {
  const routes = {
    feed: { path: '/feed.{_format}', defaults: { _format: 'html' } },
    blog: { path: '/{tag}/{page}', defaults: { tag: null, page: 1 }, requirements: { page: '\\d+' } },
    inner: { path: '/{a}/x/{!b}', defaults: { a: 'a', b: 'b' } },
    inline: { path: '/y/{year<\\d{4}>?2000}' },
  };
  await expectValues(routing(routes), {
    'G.feed { format = "html" } ++ " " ++ G.feed { format = "xml" }': '/feed /feed.xml',
    'G.blog { tag = "", page = 1 }': '/',
    'G.blog { tag = "elm", page = 1 }': '/elm',
    'G.blog { tag = "elm", page = 2 }': '/elm/2',
    'G.inner { a = "a", b = "b" }': '/a/x/b',
    'G.inline { year = "2000" } ++ G.inline { year = "1999" }': '/y/y/1999',
  });
});

test('numbers are padded to what the requirement needs, and can be given as strings', async () => {
  const routes = {
    date: {
      path: '/{a}/{b}/{c}/{d}',
      requirements: { a: '\\d\\d', b: '[0-3][0-9]', c: '\\d{3,5}', d: '\\d?\\d*\\d+' },
    },
  };
  await expectValues(routing(routes), {
    'G.date { a = 3, b = 3, c = 3, d = 3 }': '/03/03/003/3',
    'G.date_fromStrings { a = "3", b = "31", c = "3", d = "12345678901234567890" }':
      '/03/31/003/12345678901234567890',
  });
});

test('slashes stay wherever the requirement allows them', async () => {
  const allowing = [
    '[a-z0-9/-]+',
    '.++',
    '\\w+(?:/\\w+)*',
    '[^?]+',
    '\\S+',
    '[!-~]+',
    '[[:graph:]]+',
    'a\\/b|c',
    '[\\p{L}\\x2F]+',
  ];
  const refusing = ['[^/]+', '[\\w.]+', 'a\\.b', '(?!x/y)[^/]+', '[[:alpha:]]+', '\\p{L}+', '[^]/]+'];
  const routes = [...allowing, ...refusing].map((p, index) => [
    `r${index}`,
    { path: '/{p}', requirements: { p } },
  ]);
  const urls = await evaluate(
    routing(Object.fromEntries(routes)),
    routes.map(([name]) => `G.${name} { p = "a/b" }`),
  );
  expect(urls).toEqual([...allowing.map(() => '/a/b'), ...refusing.map(() => '/a%2Fb')]);
});

test('signs are encoded as Symfony does it', async () => {
  await expectValues(routing({ all: { path: '/{p}', requirements: { p: '.+' } } }), {
    'G.all { p = "@:;,=+!*|~ \'()&$?#%" }': '/@:;,=+!*|~%20%27%28%29%26%24%3F%23%25',
    'G.all { p = "../a/./..b/.." }': '/%2E%2E/a/%2E/..b/%2E%2E',
    'G.all { p = "a%2Fb" }': '/a%2Fb',
  });
});

test.each(seeds(1))(
  'a value is encoded like the same fixed text, and decodes to itself (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const pieces = [...'a/.%@:;,=+!*|\'()&$?#"\\ é😀', '..', '%40', '%25'];
    const texts = seeds(80).map(() => `${random.many(0, 6, () => random.pick(pieces)).join('')}.`);
    const fixed = texts.map((text, index) => [`r${index}`, { path: `/x/${text}` }]);
    const app = routing({ ...Object.fromEntries(fixed), any: { path: '/x/{p}', requirements: { p: '.+' } } });
    const urls = await evaluate(
      app,
      texts.flatMap((text, index) => [`G.r${index}`, `G.any { p = ${JSON.stringify(text)} }`]),
    );
    texts.forEach((text, index) => {
      expect(urls[2 * index + 1]).toBe(urls[2 * index]);
      expect(decodeURIComponent(urls[2 * index])).toBe(`/x/${text}`);
    });
  },
);
