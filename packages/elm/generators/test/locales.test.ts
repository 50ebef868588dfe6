import { expect, test } from 'vitest';
import { nodeEntry, workerMain } from '../../../../test/support/elm-sources';
import { parcelElm } from '../../../../test/support/node';
import { buildAndRun } from '../../../../test/support/node-target';
import { useNoWorkers } from '../../../../test/support/parcel';
import { expectValues, forCounts, generating, reported } from './support';

useNoWorkers();

const FILES = { files: '%count% a|%count% b|%count% c' };
const RUSSIAN = '1 a,2 b,5 c,21 a';

test('the locale is found wherever people put it', async () => {
  const paths = [
    't/ru/app.json',
    'messages_ru.json',
    'app-ru-RU.json',
    'ru_Cyrl.json',
    'RU.json',
    'ru/pages/home.json',
    'ru/how_to.json',
    'a.ru.json',
    'values-ru/a.json',
  ];
  const modules = {
    ...Object.fromEntries(paths.map((path, index) => [`M${index}`, { translations: `./${path}` }])),
    Header: { translations: './app.arb' },
    Option: { translations: './en.json', locale: 'ru' },
  };
  const app = generating(
    {},
    {
      ...Object.fromEntries(paths.map((path) => [path, FILES])),
      'app.arb': { '@@locale': 'ru', ...FILES },
      'en.json': FILES,
    },
  );
  const names = Object.keys(modules);
  const source = `module G exposing (all)\n\n${names
    .sort()
    .map((name) => `import ${name}\n`)
    .join('')}\n\nall =\n    [ ${names.map((name) => `${name}.files`).join(', ')} ]\n`;
  app.write({ 'generated/G.elm': source }).options({ generate: { directory: './generated', modules } });
  await expectValues(app, {
    [`String.join ";" (List.map (\\files -> ${forCounts('files n', [1, 2, 5, 21])}) G.all)`]: names
      .map(() => RUSSIAN)
      .join(';'),
  });
});

test.each([
  ['messages.json', 'en', 'xs,x,xs'],
  ['how_to.json', 'en', 'xs,x,xs'],
  ['fr_website.json', 'fr', 'x,x,xs'],
  ['de/it.json', 'it', 'xs,x,xs'],
])(
  'a plural in %s, whose locale is not known, takes a rule with a warning',
  async (path, language, texts) => {
    const app = generating({ translations: `./${path}` }, { [path]: { a: '{9} %count%|x|xs' } });
    expect(reported(app)).toEqual([
      `Warning: "a" takes the plural rule of "${language}", since the locale of its file is not known. @ ${path}:2:3`,
    ]);
    await expectValues(app, { [forCounts('G.a n', [0, 1, 2])]: texts });
  },
);

test.each(['messages.json', 'app.json', 'how_to.json', 'my_page.json', 'de/it.json'])(
  'a plural of three forms in %s needs a locale',
  (path) => {
    expect(reported(generating({ translations: `./${path}` }, { [path]: FILES }))).toEqual([
      `Error: "files" has a plural, but the locale of its file is not known. @ ${path}:2:3`,
    ]);
  },
);

test('a file needs no locale for intervals and plain text', async () => {
  const app = generating(
    { translations: './t/*.json' },
    { 't/english.json': { a: '{1} one|%count%' }, 't/german.json': { a: 'eins' } },
  );
  await expectValues(app, { 'G.a G.English 1 ++ G.a G.German 1': 'oneeins' });
});

test('constructors that programs name already stay', async () => {
  const app = generating(
    { translations: './t/*.json' },
    { 't/messages_ru.json': FILES, 't/messages_ja.json': { files: '%count%' } },
  );
  await expectValues(app, {
    [forCounts('G.files G.MessagesRu n', [1, 2, 5, 21])]: RUSSIAN,
    'String.join "," (List.map Tuple.first G.locales)': 'ja,ru',
  });
});

test('the files of one locale are merged, across formats and spellings', async () => {
  const app = generating(
    { translations: './t/**/*', locale: 'en' },
    {
      't/messages.properties': 'a=A\nb=B {n}',
      't/messages_zh_Hant.properties': 'a=甲',
      't/more.zh-hant.json': { b: '乙 {n}' },
      't/pt-BR/app.json': { a: '%count% x|%count% y' },
      't/pt_BR/extra+intl-icu.yaml': 'b: "{n, plural, one {um} other {#}}"',
    },
  );
  await expectValues(app, {
    'String.join "," (List.map Tuple.first G.locales)': 'en,pt-BR,zh_Hant',
    'G.a G.En 0 ++ G.a G.ZhHant 0 ++ G.a G.PtBr 0': 'A甲0 x',
    'G.b G.PtBr { n = 1 }': 'um',
  });
});

test('a key that is given twice shows both places', () => {
  const app = generating(
    { translations: './t/*' },
    { 't/a.en.json': { cart: { x: '' } }, 't/b.en.yaml': '# Ours\ncart.x: y' },
  );
  expect(reported(app)).toEqual(['Error: "cart.x" is given twice. @ t/b.en.yaml:2:1 @ t/a.en.json:3:5']);
});

test('a fallback fills the gaps, by its own plural rule, and one warning counts them', async () => {
  const files = {
    't/en.json': { a: 'A', files: '%count% file|%count% files' },
    't/ru.json': { a: 'Б' },
    't/de.yml': 'a:\n',
  };
  const app = generating({ translations: './t/*', fallback: 'en' }, files);
  expect(reported(app)).toEqual([
    'Warning: The fallback, en, fills in 3 missing translations: 2 in de, 1 in ru. @ package.json:10:23',
  ]);
  await expectValues(app, { 'G.a G.De ++ G.a G.Ru ++ G.files G.Ru 21': 'AБ21 files' });

  expect(reported(app.write({ 't/ru.json': { old: '' } })).at(-1)).toBe(
    'Warning: The fallback, en, lacks "old". Such a key gets no function. @ t/ru.json:2:3',
  );
  expect(app.read('generated/G.elm')).toContain('exposing (Locale(..), a, files, locales)');
  expect(reported(generating({ translations: './t/*', fallback: 'fr' }, files))).toEqual([
    'Error: The fallback is "fr", but no file has that locale. @ package.json:10:23',
  ]);
  expect(reported(generating({ translations: './t/en.json', locale: 'english' }, files))).toEqual([
    'Error: "english" is not a locale. @ package.json:10:21',
  ]);
});

test('placeholders that differ are reported at their line', () => {
  const files = {
    't/de.json': { a: '', b: 'Hallo %nmae%' },
    't/en.json': { a: '', b: 'Hi %name%' },
    't/fr.json': { a: '', b: 'Salut %name%' },
  };
  expect(reported(generating({ translations: './t/*' }, files))).toEqual([
    'Warning: "b" has the placeholders nmae in de, but the placeholders name in en. @ t/de.json:3:3',
  ]);
});

test('a placeholder that locales spell differently is one field', async () => {
  const app = generating(
    { translations: './t/*' },
    { 't/de.json': { a: '%IBAN%' }, 't/en.json': { a: '%iban%' } },
  );
  await expectValues(app, { 'G.a G.De { iban = "1" } ++ G.a G.En { iban = "2" }': '12' });
});

test('a language without plural rules is a locale if its file says so', async () => {
  const po = (locale: string) => `msgid ""\nmsgstr "Language: ${locale}\\n"\nmsgid "a"\nmsgstr "${locale}"`;
  const files = {
    't/udm/LC_MESSAGES/app.po': po('udm'),
    't/tt/LC_MESSAGES/app.po': po('tt'),
    't/no/LC_MESSAGES/app.po': po('nb'),
  };
  const app = generating({ translations: './t/**/*.po' }, files);
  expect(reported(app)).toEqual([]);
  await expectValues(app, { 'G.a G.Udm ++ G.a G.Tt ++ G.a G.No': 'udmttnb' });
});

test('a large catalogue is dealt out among modules, of which an edit changes one', async () => {
  const locales = 'bg cs da de el en es fi fr hu it ja nb nl pl pt ro ru sv uk'.split(' ');
  const catalogue = (locale: string, keys: number) => ({
    ...FILES,
    t: Array.from({ length: keys }, (_, index) => `${locale}${index} %who%`),
  });
  const filesWith = (keys: number) =>
    Object.fromEntries(locales.map((locale) => [`t/${locale}.json`, catalogue(locale, keys)]));
  const app = generating({ translations: './t/*' }, filesWith(1000));
  await expectValues(
    app,
    {
      'G.t0 G.Bg { who = "a" } ++ G.t999 G.Uk { who = "b" }': 'bg0 auk999 b',
      [forCounts('G.files G.Ru n', [1, 2, 5, 21])]: RUSSIAN,
    },
    buildAndRun,
  );
  expect(parcelElm(app.edit('t/de.json', 'de500 ', 'new '), 'generate').stdout).toMatch(
    /^Wrote generated\/G\/Part_\d.elm\n$/,
  );
  parcelElm(app.write(filesWith(10)), 'generate');
  expect(app.list('generated')).toEqual(['G.elm']);
});

test('messages that the app does not use add nothing to the bundle', () => {
  const bundle = (more: object) => {
    const files = { 't/en.json': { used: 'a', ...more }, 't/ru.json': { used: 'b', ...more } };
    const app = generating(
      { translations: './t/*', syntax: 'icu' },
      { ...files, ...nodeEntry('./Main.elm'), 'src/Main.elm': workerMain('Main', 'G.used G.En', 'import G') },
    );
    // Without --optimize, which would deal its short names for fields out in another order.
    expect(parcelElm(app, 'build', 'src/Main.elm', '--out', 'elm.mjs').stderr).toBe('');
    return app.read('elm.mjs');
  };
  const unused = Array.from({ length: 300 }, () => '{n, plural, one {# for {who}} other {#}}');
  expect(bundle({ unused })).toBe(bundle({}));
});
