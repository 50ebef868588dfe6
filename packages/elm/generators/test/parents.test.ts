import { expect, test } from 'vitest';
import { complaints, expectValues, forCounts, generating, reported } from './support';

test('a locale takes a missing text from its nearest parent in the same script, then from the fallback', async () => {
  // Each locale has one key of its own, which only the fallback shares.
  const lines = {
    de: 'de',
    de_AT: 'de de_AT',
    'de-DE': 'de de-DE',
    de_AT_posix: 'de de_AT de_AT_posix',
    es: 'es',
    'es-419': 'es es-419',
    'es-mx': 'es es-419 es-mx',
    no: 'no',
    'nb-NO': 'no nb-NO',
    sr: 'sr',
    'sr-Cyrl': 'sr sr-Cyrl',
    'sr@latin': 'sr@latin',
    'sr-Latn-BA': 'sr@latin sr-Latn-BA',
    zh: 'zh',
    'zh-CN': 'zh zh-CN',
    'zh-Hant': 'zh-Hant',
    'zh-HK': 'zh-Hant zh-HK',
    'zh-Hant-MO': 'zh-Hant zh-HK zh-Hant-MO',
    ca: 'es ca',
    'ca-AD': 'es ca ca-AD',
  };
  const codes = Object.keys(lines);
  const app = generating(
    { translations: './t/*', fallback: 'en-US', parents: { ca: 'es' } },
    {
      ...Object.fromEntries(codes.map((code, index) => [`t/app.${code}.yaml`, `k${index}: ${code}`])),
      't/app.en.json': { k: codes.map(() => '-') },
      't/app.en-US.json': {},
    },
  );
  const texts = `List.filter ((/=) "-") [ ${codes.map((_, index) => `G.k${index} locale`).join(', ')} ]`;
  const lineOf = (code: string) =>
    `String.join " " (List.concatMap (\\( _, locale ) -> ${texts}) (List.filter (Tuple.first >> (==) "${code}") G.locales))`;
  await expectValues(
    app,
    Object.fromEntries(Object.entries(lines).map(([code, line]) => [lineOf(code), line])),
  );
});

test("without a fallback, a parent's text keeps its plural rule and takes the region's numbers", async () => {
  const texts = { sum: '{n, number}', files: '{n, plural, one {um} other {#}}' };
  const app = generating(
    { translations: './t/*', syntax: 'i18next' },
    {
      't/a+intl-icu.pt.json': texts,
      't/b.pt.json': { cats_zero: 'nada', cats_one: 'gato', cats_other: 'gatos' },
      't/b.pt-PT.json': { cats_other: 'bichos' },
    },
  );
  expect(reported(app)).toEqual([]);
  await expectValues(app, {
    'G.sum G.Pt { n = 12345 } ++ "," ++ G.sum G.PtPt { n = 12345 }': '12.345,12\u00a0345',
    'G.files G.PtPt { n = 0 }': 'um',
    [forCounts('G.cats G.PtPt n', [0, 1, 2])]: 'bichos,gato,bichos',
  });
});

test("the source text's placeholders stay in the type, though a parent fills the gap", async () => {
  const po = (text: string) => `msgid "Hi %name%"\nmsgstr "${text}"`;
  const app = generating(
    { translations: './t/*', fallback: 'en' },
    { 't/fr.po': po('Salut'), 't/fr_CA.po': po('') },
  );
  await expectValues(app, { 'G.hiName G.FrCa { name = "A" }': 'Salut' });
});

test('only what no parent has is a gap, and a hint names the option for one that is passed over', () => {
  const files = {
    't/en.json': { a: 'a', b: 'b' },
    't/zh.json': { a: 'a', b: 'b' },
    't/zh-Hant.json': { a: 'a' },
    't/zh-TW.json': {},
  };
  const app = generating({ translations: './t/*', fallback: 'en' }, files);
  expect(reported(app)).toEqual([
    'Warning: The fallback, en, fills in 2 missing translations: 1 in zh-Hant, 1 in zh-TW. @ package.json:10:23',
  ]);
  expect(complaints(generating({ translations: './t/*' }, files))).toContain(
    'zh-Hant takes no texts from zh, whose script or region is another. If it should, set "parents": { "zh-Hant": "zh" }.',
  );
  const withParents = (parents: object) => reported(generating({ translations: './t/*', parents }, files));
  expect(withParents({ 'zh-Hant': 'zh', zh: 'zh_Hant' })).toEqual([]);
  expect(withParents({ zh: 'ja' })).toEqual([
    'Error: The option "parents" names "ja", but no file has that locale. @ package.json:11:19',
  ]);
});

test('a text that the fallback has only from a parent stops no build', () => {
  const files = { 't/en.json': { a: 'a', old: '{day, date}' }, 't/en-US.json': { a: 'a' } };
  expect(reported(generating({ translations: './t/*', syntax: 'icu', fallback: 'en-US' }, files))).toEqual([
    'Warning: "old" has a date or time format for {day}, which is not supported. It gets no function. @ t/en.json:3:3',
  ]);
});
