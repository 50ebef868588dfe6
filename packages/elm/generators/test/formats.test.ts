import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { complaints, evaluate, expectValues, forCounts, generating, reported } from './support';

const one = (name: string, contents: string | Buffer, settings = {}) =>
  generating({ translations: `./${name}`, ...settings }, { [name]: contents });

const xliff1 = (units: string, languages = 'source-language="en" target-language="ru"') =>
  `<?xml version="1.0"?>\n<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file ${languages}><body>\n${units}\n</body></file></xliff>`;

const RUSSIAN_HEADER = String.raw`msgid ""
msgstr ""
"Language: ru\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n"
"%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"
`;

test('YAML', async () => {
  const yaml = `# Ours
ru:
  base: &base { yes: no, version: 1.10 }
  copy:
    <<: *base
    yes: "да"
  long: >
    one
    two
  files: '%count% a|%count% b|%count% c'
  list: [first, 'it''s']
`;
  await expectValues(one('app.yml', yaml), {
    'G.baseYes ++ G.copyYes ++ G.copyVersion': 'noда1.10',
    'G.long ++ G.list1': "one two\nit's",
    'G.files 5': '5 c',
  });
});

test('an entry that starts with @ is metadata in ARB, and a key in other JSON', async () => {
  const about = { description: 'Not {valid', placeholders: { n: { isCustom: true, example: null } } };
  const app = generating(
    { translations: './t/*', syntax: 'icu' },
    {
      't/first.arb': {
        '@@locale': 'en',
        '@@x-draft': false,
        cats: '{n, number}',
        '@cats': about,
        '@gone': {},
      },
      't/second.arb': { '@@locale': 'de', '@@author': 'Ada', cats: '{n, number}', locale: 'Sprache' },
      't/more.en.json': { '@locale': 'Language' },
    },
  );
  await expectValues(app, {
    'G.cats G.De { n = 1000 } ++ G.locale G.De ++ G.locale G.En': '1.000SpracheLanguage',
  });
  expect(app.read('generated/G.elm')).toContain('exposing (Locale(..), cats, locale, locales)');
});

test('ARB under another extension gets a hint', () => {
  const files = { 't/de.json': { a: 'b' }, 't/en.json': { a: 'b', '@a': { description: 'c' } } };
  expect(complaints(generating({ translations: './t/*' }, files))).toContain(
    'If the keys that start with @ are the metadata of ARB, give the files the extension .arb.',
  );
});

test('XLIFF 1.2', async () => {
  const long = 'word '.repeat(80);
  const units = `<group><trans-unit id="1" resname="cart.files"><source>x</source><target>%count% a|%count% b|%count% c</target></trans-unit></group>
    <trans-unit id="2"><source>Name</source><target><![CDATA[<b>]]>&amp;<mrk mtype="x">&#x44F;</mrk></target><alt-trans><target>no</target></alt-trans></trans-unit>
    <trans-unit id="3"><source>Name:</source><target state="needs-translation">Name:</target></trans-unit>
    <trans-unit id="4"><source>One cat|%count% cats</source></trans-unit>
    <trans-unit id="5"><source>${long}</source><target>long</target></trans-unit>`;
  const app = one('app.xlf', xliff1(units), { fallback: 'en' });
  expect(reported(app)).toEqual([
    'Warning: The fallback, en, fills in 2 missing translations: 2 in ru. @ package.json:10:23',
  ]);
  const named = (start: string) =>
    app
      .read('generated/G.elm')
      .match(new RegExp(`^${start}\\w*(?= :)`, 'gm'))
      .map((name) => `G.${name}`);
  await expectValues(app, {
    'G.cartFiles 5': '5 c',
    [`String.join "," (List.sort [ ${named('name_')} ])`]: '<b>&я,Name:',
    'G.oneCat 21': '21 cats',
    [named('word')[0]]: 'long',
  });
});

test('XLIFF 2.0', async () => {
  const xml = `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="fr"><x:file id="f">
    <x:unit id="1" name="two"><x:segment><x:source>A.</x:source><x:target>a.</x:target></x:segment><x:ignorable><x:source> </x:source></x:ignorable>
      <x:segment><x:source>B.</x:source><x:target>b.</x:target></x:segment></x:unit>
    <x:unit id="2"><x:notes><x:note>n</x:note></x:notes><x:segment><x:source>days</x:source><x:target>%count% jour|%count% jours</x:target></x:segment></x:unit>
  </x:file></x:xliff>`;
  await expectValues(one('app.xliff', xml), { 'G.two ++ G.days 0': 'a. b.0 jour' });
});

test('gettext', async () => {
  const po = String.raw`${RUSSIAN_HEADER}
#: app.c:1
msgid "One file"
msgid_plural "%d files"
msgstr[0] "%d a"
msgstr[1] "%d b"
msgstr[2] "%d c|"
#, c-format
msgctxt "menu"
msgid "%s of %d"
msgstr "%2$d%% \"%1$s\"\n"
  "caf\303\251"

#, python-format
msgid "Hi %(name)s"
msgstr "Эй %(name)s"

msgid "plain"
msgstr "%who% 5%d"

#, fuzzy
#~ msgid "gone"
#~ msgstr "x"

msgid "kept"
msgstr "да"

#, fuzzy
msgid "%d day"
msgid_plural "%d days"
msgstr[0] "?"
`;
  await expectValues(one('app.po', po.replaceAll('\n', '\r\n'), { fallback: 'en' }), {
    [forCounts('G.oneFile n', [1, 2, 5, 21])]: '1 a,2 b,5 c|,21 a',
    'G.menuSOfD { arg1 = "x", arg2 = 7 }': '7% "x"\ncafé',
    'G.hiNameS { name = "A" } ++ G.plain { who = "B" } ++ G.kept': 'Эй AB 5%dда',
    [forCounts('G.dDay n', [1, 21])]: '1 day,21 days',
  });
});

test('a plural with fewer forms than the header says is a warning', () => {
  expect(reported(one('ru.po', `${RUSSIAN_HEADER}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"`))).toEqual([
    'Warning: "a" has 1 plural form, but the header Plural-Forms has 3. @ ru.po:6:1',
  ]);
});

test.each(seeds(2))('a random Plural-Forms header chooses as C would (seed %i)', async (seed) => {
  const random = new Random(seed);
  const value = () => random.pick(['n', 'n%10', 'n % 100 % 7']);
  const condition = (depth: number): string => {
    if (depth === 0)
      return random.chance(85)
        ? `${value()} ${random.pick(['==', '!=', '<', '<=', '>', '>='])} ${random.int(12)}`
        : value();
    return random.pick([
      `${condition(depth - 1)} && ${condition(0)}`,
      `(${condition(0)} || ${condition(depth - 1)})`,
      `!(${condition(0)})`,
    ]);
  };
  const form = (depth: number): string =>
    depth === 0
      ? random.pick(['0', '1', '2', '(n > 1)'])
      : `${condition(random.int(3))} ? ${form(random.int(depth))} : ${form(depth - 1)}`;
  const locales = ['cs', 'de', 'en', 'fr', 'it', 'ja', 'pl', 'ru'];
  const expressions = locales.map(() => form(3));
  const po = (expression: string) =>
    `msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=${expression};\\n"\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "0"\nmsgstr[1] "1"\nmsgstr[2] "2"`;
  const app = generating(
    { translations: './t/*/LC_MESSAGES/*.po' },
    Object.fromEntries(
      locales.map((locale, index) => [`t/${locale}/LC_MESSAGES/app.po`, po(expressions[index])]),
    ),
  );
  const counts = seeds(120);
  const expected = expressions.map((expression) =>
    counts.map((n) => Number(new Function('n', `return ${expression}`)(n))).join(),
  );
  expect(
    await evaluate(
      app,
      locales.map((locale) => forCounts(`G.a G.${locale[0].toUpperCase()}${locale[1]} n`, counts)),
    ),
  ).toEqual(expected);
});

test('.properties', async () => {
  const text = '# Ours\r\n! too\r\ncart.hello = Gr\\u00fc\\u00df \\\r\n   dich\r\nb\\ c:\\\\u é\r\nempty\r\n';
  await expectValues(one('app_de.properties', Buffer.from(text, 'latin1')), {
    'G.cartHello ++ G.bC ++ G.empty': 'Grüß dich\\u é',
  });
});

test('a lone carriage return ends a line', async () => {
  const files = {
    't/de.properties': 'a=x \\\r  y\rb=z',
    't/en.yaml': 'a: x\r  y\rb: z',
    't/fr.po': 'msgid "a"\rmsgstr "x y"\rmsgid "b"\rmsgstr "z"',
  };
  await expectValues(generating({ translations: './t/*' }, files), {
    'String.join "," (List.map (\\( _, locale ) -> G.a locale ++ G.b locale) G.locales)': 'x yz,x yz,x yz',
  });
});

test.each(seeds(1))('any text comes through every format (seed %i)', async (seed) => {
  const random = new Random(seed);
  const pieces = [
    '"',
    "'",
    '\\',
    '\\n',
    '\n',
    '\t',
    ' ',
    '#',
    ': ',
    '=',
    '<a>',
    '&amp;',
    ']]>',
    '-}',
    '😀',
    'é',
    '\u2028',
    '\u00a0',
    '- ',
    '*a',
    'url:./x.png',
  ];
  const texts = seeds(60).map(() => random.many(1, 6, () => random.pick(pieces)).join(''));
  const lines = (line: (key: string, text: string) => string) =>
    texts.map((text, index) => line(`k${index}`, text)).join('\n');
  const inXml = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const inProperties = (text: string) =>
    text.replace(/[\\ \n\t]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const app = generating(
    { translations: './t/*' },
    {
      't/de.yaml': lines((key, text) => `${key}: ${JSON.stringify(text)}`),
      't/en.po': lines((key, text) => `msgid "${key}"\nmsgstr ${JSON.stringify(text)}`),
      't/fr.properties': lines((key, text) => `${key}=${inProperties(text)}`),
      't/ru.xlf': xliff1(
        lines(
          (key, text) =>
            `<trans-unit id="1"><source>${key}</source><target>${inXml(text)}</target></trans-unit>`,
        ),
      ),
    },
  );
  const results = await evaluate(
    app,
    texts.map((_, index) => `String.join "|" (List.map (Tuple.second >> G.k${index}) G.locales)`),
  );
  expect(results).toEqual(texts.map((text) => Array(4).fill(text).join('|')));
});

const bytes = (text: string) => Buffer.from(text, 'latin1');
const HELLO_IN_1251 = '\xcf\xf0\xe8\xe2\xe5\xf2';

test('an old encoding is read where it is certain', async () => {
  const unit = `<trans-unit id="1"><source>a</source><target>\xc4\xe3\xba\xc3</target></trans-unit>`;
  const app = generating(
    { translations: './t/*' },
    {
      't/de.json': bytes('{ "a": "\x84Gr\xf6\xdfe\x93 5 \x80" }'),
      't/ru.po': bytes(
        `msgid ""\nmsgstr "Content-Type: text/plain; charset=CP1251\\n"\n\nmsgid "a"\nmsgstr "${HELLO_IN_1251}"`,
      ),
      't/zh.xlf': bytes(xliff1(unit, 'target-language="zh"').replace('?>', ' encoding="GBK"?>')),
      't/fr.yaml': Buffer.from('\uFEFFa: été', 'utf16le').swap16(),
    },
  );
  await expectValues(app, { 'G.a G.De ++ G.a G.Ru ++ G.a G.Zh ++ G.a G.Fr': '„Größe“ 5 €Привет你好été' });
});

test.each([
  ['texts.json', 'schön'],
  ['de.json', '±¼ schön'],
])('%s in Latin-1 is read with a warning', async (path, text) => {
  const app = generating({ translations: `./${path}` }, { [path]: bytes(`{ "a": "${text}" }`) });
  expect(reported(app)).toEqual([`Warning: ${path} is not UTF-8, so it is read as Windows-1252. @ ${path}`]);
  await expectValues(app, { 'G.a': text });
});

const NOT_UTF8 =
  'is not UTF-8. It is in an older encoding, such as Windows-1251 or GBK, and does not say which.';
const aliases = seeds(9)
  .map((level) => `a${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`)
  .join('\n');

test.each<[string, string | Buffer, string]>([
  ['ru.json', bytes(`{\n"a": "${HELLO_IN_1251}" }`), `ru.json ${NOT_UTF8} @ ru.json:2:7`],
  ['en.json', bytes(`{\n"a": "${HELLO_IN_1251}" }`), `en.json ${NOT_UTF8} @ en.json:2:7`],
  ['pl.properties', bytes('a=dzi\xeaki'), `pl.properties ${NOT_UTF8} @ pl.properties:1:6`],
  ['de.yaml', bytes('a: sch\x94n'), `de.yaml ${NOT_UTF8} @ de.yaml:1:7`],
  ['de.yml', bytes('a: sch\xc3\xb6n\nb: sch\xf6n'), `de.yml ${NOT_UTF8} @ de.yml:2:7`],
  [
    'de.json',
    bytes('\xef\xbb\xbf{ "a": "\xf6" }'),
    'de.json starts as UTF-8, but this is in another encoding. @ de.json:1:9',
  ],
  ['de.xlf', bytes(xliff1('\xf6')), 'de.xlf says that it is UTF-8, but this is not. @ de.xlf:3:1'],
  ['en.json', bytes('\xff\xfe\0\0{\0\0\0}\0\0\0'), 'en.json is UTF-32, or is not text. @ en.json'],
  ['en.json', '['.repeat(100_000), 'en.json nests more than 100 levels deep. @ en.json:1:101'],
  ['en.yaml', '['.repeat(100_000), 'en.yaml nests more than 100 levels deep. @ en.yaml:1:102'],
  ['en.yaml', 'a: &a\n  b: *a', 'en.yaml nests more than 100 levels deep. @ en.yaml:2:3'],
  ['en.yaml', 'a: &a\n  <<: *a', 'en.yaml nests more than 100 levels deep. @ en.yaml:2:3'],
  [
    'en.yaml',
    `a0: &a0 []\n${aliases}`,
    'en.yaml comes to more than 200,000 values, with its keys and aliases written out. @ en.yaml:2:50',
  ],
  ['en.xlf', '<a>'.repeat(100_000), 'en.xlf nests more than 100 levels deep. @ en.xlf:1:301'],
  [
    'en.xlf',
    '<!DOCTYPE x [\n<!ENTITY a SYSTEM "package.json">]><xliff>&a;</xliff>',
    'en.xlf declares XML entities, which are not read. @ en.xlf:2:1',
  ],
  [
    'en.po',
    Buffer.alloc(20_000_001, ' '),
    'en.po is larger than 20 MB, which is the most that a generator reads. @ en.po',
  ],
  [
    'en.yaml',
    'a: b\nc: %name% is here',
    'en.yaml is not valid YAML: plain value cannot start with directive indicator character %. @ en.yaml:2:4',
  ],
  ['en.yaml', 'a: {name}', 'This is read as a map, and not as text. @ en.yaml:1:4'],
  ['en.yaml', 'a: b\n---\nc: d', 'en.yaml holds more than one YAML document. @ en.yaml:2:1'],
  [
    'en.yaml',
    'a: !php/const X',
    'The translation of "a" has the tag !php/const, so it is not text. @ en.yaml:1:1',
  ],
  [
    'ru.xlf',
    xliff1('<trans-unit id="1"><source>a <x id="n"/></source></trans-unit>'),
    'The element <x> cannot be part of a message. @ ru.xlf:3:30',
  ],
  ['ru.xlf', xliff1('&nbsp;'), 'ru.xlf is not valid XML: undefined entity. @ ru.xlf:3:6'],
  [
    'ru.po',
    'msgid "a"\nmsgstr "b',
    'ru.po is not a valid .po file: a keyword or a closed string is expected. @ ru.po:2:1',
  ],
  ['ru.po', 'msgid "a"\nmsgstr ""', './ru.po has no translation of "a". @ ru.po:1:1'],
  [
    'ru.po',
    `${RUSSIAN_HEADER.replace('n%10==1', 'exit()')}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"`,
    'The header Plural-Forms cannot be read. @ ru.po:4:2',
  ],
  [
    'ru.po',
    '#, c-format\nmsgid "a"\nmsgstr "%.2f"',
    '"a" has the format %.2f, which is not supported. @ ru.po:2:1',
  ],
  ['en.properties', 'a=C:\\users', '"\\u" needs four hexadecimal digits after it. @ en.properties:1:5'],
  ['en.csv', 'a,b', 'en.csv is in no format that we know for translations. @ en.csv'],
])('%s, case %#, is refused at its place', (name, contents, message) => {
  expect(reported(one(name, contents))).toEqual([`Error: ${message}`]);
});
