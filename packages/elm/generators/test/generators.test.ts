import { describe, expect, test } from 'vitest';
import { buildAndRun } from '../../../../test/support/node-target';
import type { Files } from '../../../../test/support/folder';
import { parcelElm } from '../../../../test/support/node';
import { shareParcelProcesses } from '../../../../test/support/parcel';
import { Random, seeds } from '../../../../test/support/random';
import { evaluate, expectValues, generating } from './support';

shareParcelProcesses();

describe('translations', () => {
  test('have names by one rule, placeholders and plurals', async () => {
    const messages = {
      cart: { hello: 'Hi %name%, %name% %last_name%!' },
      '404.title': 'Lost',
      type: 'Kind',
      größe: 'Size',
      'SAVE_ALL-now': '100% sure, 10%-20%',
      日: 'Day',
      title: 'Home | Shop',
      items: '{0} none|{1} one|]1,Inf[ %count% items',
      range: ']-Inf,0[ below|{0,2} even|[1,5[ few || some of %what%|[5,Inf] many',
      apples: 'one: an apple|more: %count% apples',
      steps: ['first', 2],
    };
    await expectValues(generating({ translations: './en.json' }, { 'en.json': messages }), {
      'G.cartHello { name = "Ada", lastName = "L" }': 'Hi Ada, Ada L!',
      'G.n404Title ++ G.type_ ++ G.grosse ++ G.u65e5': 'LostKindSizeDay',
      'G.saveAllNow': '100% sure, 10%-20%',
      'G.title': 'Home | Shop',
      'String.join "," (List.map G.items [ 0, 1, 2 ])': 'none,one,2 items',
      'String.join "," (List.map (\\n -> G.range n { what = "x" }) [ -1, 0, 2, 4, 5 ])':
        'below,even,even,few | some of x,many',
      'String.join "," (List.map G.apples [ 0, 1, 2 ])': '0 apples,an apple,2 apples',
      'G.steps0 ++ G.steps1': 'first2',
    });
  });

  test('take a Locale from a glob, and follow the plural rule of each', async () => {
    const app = generating(
      { translations: './i18n/*.json' },
      {
        'i18n/messages.fr.json': Buffer.from(
          `\uFEFF${JSON.stringify({ days: '%count% jour|%count% jours é' })}`,
        ),
        'i18n/messages.ru.json': Buffer.from(
          `\uFEFF${JSON.stringify({ days: '%count% день|%count% дня|%count% дней' })}`,
          'utf16le',
        ),
        'i18n/messages.pt-BR.json': { days: 'dias' },
      },
    );
    await expectValues(app, {
      'String.join "," (List.map (G.days G.Fr) [ 0, 2 ])': '0 jour,2 jours é',
      'String.join "," (List.map (G.days G.Ru) [ 21, 3, 12 ])': '21 день,3 дня,12 дней',
      'G.days G.PtBr 1': 'dias',
      'String.join "," (List.map Tuple.first G.locales)': 'fr,pt-BR,ru',
    });
  });

  test('keep any text as text', async () => {
    const pieces = [
      '"',
      '"""',
      '\\',
      '\\n',
      '\n',
      '\r',
      '\t',
      '{-',
      '-}',
      '--',
      "'",
      '😀',
      '👩‍👩‍👧',
      'é',
      '\u00a0',
      '\u2028',
      '\0',
      '\u007f',
      '${x}',
      '</script>',
      ' ',
      'url:./x.png',
      '\\u{41}',
    ];
    const texts = seeds(150).map((seed) => {
      const random = new Random(seed);
      return random.many(0, 6, () => random.pick(pieces)).join('');
    });
    const app = generating({ translations: './en.json' }, { 'en.json': { t: texts } });
    expect(
      await evaluate(
        app,
        texts.map((_, index) => `G.t${index}`),
        buildAndRun,
      ),
    ).toEqual(texts);
  });
});

test('routes are typed and encoded', async () => {
  const routes = {
    user_show: { path: '/users/{id}', requirements: { id: '\\d+' } },
    search: { path: '/größe/{type}.{_format}', requirements: 'NO CUSTOM' },
    archive: {
      path: '/{year}/{month}/{rest}',
      requirements: { year: '[1-9][0-9]*', month: '\\d{2}', rest: '.+' },
    },
    _home: { path: '/' },
  };
  await expectValues(generating({ routes: './routes.json', prefix: '/app/' }, { 'routes.json': routes }), {
    'G.userShow { id = 7 }': '/app/users/7',
    'G.search { type_ = "a b/ü?", format = "json" }': '/app/gr%C3%B6%C3%9Fe/a%20b%2F%C3%BC%3F.json',
    'G.archive { year = 2024, month = 3, rest = "a b/c" }': '/app/2024/03/a%20b/c',
    'G.home': '/app/',
  });
});

test.each([
  [{ as: 'text' }, 'one'],
  [{ as: 'data-url' }, 'data:text/plain,one'],
  [{ copy: 'static' }, 'static/a%20%22b%22.txt'],
])('files with %j', async (settings, first) => {
  const files = {
    'notes/a "b".txt': 'one',
    'notes/sub/all.txt': 'two',
    'notes/all.txt': '',
    'notes/sub/x.draft.txt': '',
    'notes/old/y.txt': '',
  };
  await expectValues(
    generating({ files: './notes/**/*.txt', ignore: ['*.draft.txt', './notes/old/**'], ...settings }, files),
    {
      'G.aB': first,
      'String.join "," (List.map Tuple.first G.all)': 'a "b".txt,all.txt,sub/all.txt',
      'String.left 0 (G.all_ ++ G.subAll)': '',
    },
    buildAndRun,
  );
});

test('a script can be an ES module, takes options, and is followed through its imports', async () => {
  const app = generating(
    { script: './make.mjs', options: { word: 'given' } },
    {
      'make.mjs': `import { suffix } from './helper.mjs';
        export default async ({ module, options }) => ({ source: 'module ' + module + ' exposing (text)\\n\\n\\ntext =\\n    "' + options.word + suffix + '"' });`,
      'helper.mjs': 'export const suffix = 1;',
    },
  );
  await expectValues(app, { 'G.text': 'given1' }, buildAndRun);
  app.edit('helper.mjs', '1', '2');
  expect(await buildAndRun(app)).toEqual(['["given2"]']);
});

test.each<[string, object, Files, string]>([
  [
    'keys that collide',
    { translations: './en.json' },
    { 'en.json': { a: { b: '' }, a_b: '' } },
    '"a.b" and "a_b" would both be named aB in Elm.\nen.json:5:3\n    "a_b": ""\n    ^^^^^\nen.json:3:5\n      "b": ""\n      ^^^\n\nHint: Rename one of them.',
  ],
  [
    'a key that a locale lacks',
    { translations: './t/*.json' },
    { 't/en.json': { a: '', b: '' }, 't/de.json': { a: '' } },
    './t/de.json lacks "b", which another locale has.\nt/en.json:3:3\n    "b": ""\n    ^^^\n\nHint: To take missing texts from another locale, set the option "fallback".',
  ],
  [
    'broken JSON',
    { routes: './r.json' },
    { 'r.json': '{\n"a" 1}' },
    'r.json is not valid JSON: colon expected.\nr.json:2:5\n  "a" 1}\n      ^',
  ],
  [
    'a route without a path',
    { routes: './r.json' },
    { 'r.json': '{"a": {}}' },
    'The route "a" has no "path".\nr.json:1:2\n  {"a": {}}\n   ^^^\n\nHint: The file should be the output of "bin/console debug:router --format=json".',
  ],
  [
    'a script that throws',
    { script: './s.js' },
    { 's.js': 'module.exports = () => {\n  throw new Error("no database");\n};' },
    './s.js failed: no database\ns.js:2:9\n    throw new Error("no database");\n          ^',
  ],
  [
    'a script that returns something else',
    { script: './s.js' },
    { 's.js': 'module.exports = () => ({ source: "module H exposing (..)" });' },
    './s.js must return source that starts with "module G exposing".\npackage.json:9:21\n            "script": "./s.js"\n                      ^^^^^^^^',
  ],
])('%s is an error at its place', (_, settings, files, message) => {
  expect(parcelElm(generating(settings, files), 'generate')).toEqual({
    status: 1,
    stdout: '',
    stderr: `Error: ${message}\n\n`,
  });
});
