import ordinals from 'cldr-core/supplemental/ordinals.json';
import cardinals from 'cldr-core/supplemental/plurals.json';
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { capitalize } from '../../core/src/base/names';
import { evaluate, expectValues, forCounts, generating, reported } from './support';

const icu = (messages: object, file = 'en.json') =>
  generating({ translations: `./${file}`, syntax: 'icu' }, { [file]: messages });

test('arguments, plurals and selects nest, and take one record', async () => {
  const app = icu({
    cats: '{who} has {n, plural, =0 {none} one {# cat} other {# cats}}',
    place: '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
    party:
      '{host, select, she {{n, plural, offset:1 one {her and # other} =1 {only her} other {her and # others}}} other {# {n}}}!',
    quoted: "It''s '{text}', l'<b>{0}</b>, '#' {n, plural, other {'#' #}} l'{x}",
  });
  await expectValues(app, {
    [forCounts('G.cats { who = "Ada", n = n }', [0, 1, 1200])]:
      'Ada has none,Ada has 1 cat,Ada has 1,200 cats',
    [forCounts('G.place { n = n }', [1, 2, 3, 11, 22])]: '1st,2nd,3rd,11th,22nd',
    [forCounts('G.party { host = "she", n = n }', [1, 2, 3])]: 'only her!,her and 1 other!,her and 2 others!',
    'G.party { host = "?", n = 1000 }': '# 1,000!',
    'G.quoted { n0 = "a", n = 1 }': "It's {text}, l'<b>a</b>, '#' # 1 l{x}",
  });
});

const LOCALES = 'ar br cs cy de en es fr ga he hi is it ja lt lv mk pl pt pt-PT ro ru sl sv uk'.split(' ');
const COUNTS = [...seeds(125), 200, 1000, 1001, 12345, 1000000, 2000000, 123456789, -1, -2, -1234];

const FORMS = 'zero {zero} one {one} two {two} few {few} many {many} other {other}';

function inEveryLocale(message: string, locales: string[]) {
  const files = locales.map((locale) => [`t/messages+intl-icu.${locale}.json`, { a: message }]);
  return generating({ translations: './t/*' }, Object.fromEntries(files));
}

const constructorOf = (locale: string) =>
  `G.${locale === 'as' ? 'As_' : locale.toLowerCase().split('-').map(capitalize).join('')}`;

test("plurals and numbers are those of the engine's own Intl", async () => {
  const texts = await evaluate(
    inEveryLocale(`{n, number} {n, plural, ${FORMS}}`, LOCALES),
    LOCALES.map((locale) => forCounts(`G.a ${constructorOf(locale)} { n = n }`, COUNTS)),
  );
  const textOf = (locale: string, n: number) =>
    `${n.toLocaleString(locale)} ${new Intl.PluralRules(locale).select(n)}`;
  expect(texts).toEqual(LOCALES.map((locale) => COUNTS.map((n) => textOf(locale, n)).join()));
});

test.each([
  ['plural', cardinals.supplemental['plurals-type-cardinal']],
  ['selectordinal', ordinals.supplemental['plurals-type-ordinal']],
])("each language's %s gives the category of CLDR's samples", async (keyword, rules) => {
  const locales = Object.keys(rules).filter((locale) => locale !== 'und');
  const samplesOf = (locale: string) =>
    Object.entries<string>(rules[locale]).flatMap(([name, rule]) => {
      const numbers = /@integer([^@]*)/.exec(rule)?.[1].match(/\b\d+\b/g) ?? [];
      return numbers.map((number) => ({ n: Number(number), category: name.replace(/.*-/, '') }));
    });
  const texts = await evaluate(
    inEveryLocale(`{n, ${keyword}, ${FORMS}}`, locales),
    locales.map((locale) =>
      forCounts(
        `G.a ${constructorOf(locale)} { n = n }`,
        samplesOf(locale).map(({ n }) => n),
      ),
    ),
  );
  expect(texts).toEqual(
    locales.map((locale) =>
      samplesOf(locale)
        .map(({ category }) => category)
        .join(),
    ),
  );
});

/** A message, with its text for n = 2 and s = "b" in English. */
function randomMessage(random: Random, depth: number): [string, string] {
  const inner = () => randomMessage(random, depth - 1);
  const kinds: (() => [string, string])[] = [
    () =>
      random.pick<[string, string]>([
        ['a', 'a'],
        ["''", "'"],
        [" '{' ", ' { '],
        ['"\\\n', '"\\\n'],
        ['url:./a.png', 'url:./a.png'],
        ['{s}', 'b'],
        ['{n}', '2'],
      ]),
    () => {
      const [exact, one, other, number] = [inner(), inner(), inner(), random.int(3)];
      return [
        `{n, plural, one {${one[0]}} =${number} {${exact[0]}} other {${other[0]}#}}`,
        number === 2 ? exact[1] : `${other[1]}2`,
      ];
    },
    () => {
      const [named, other, name] = [inner(), inner(), random.pick(['a', 'b'])];
      return [`{s, select, ${name} {${named[0]}} other {${other[0]}}}`, name === 'b' ? named[1] : other[1]];
    },
  ];
  const parts = random.many(0, 2, () => (depth === 0 ? kinds[0] : random.pick(kinds))());
  return [parts.map(([message]) => message).join(''), parts.map(([, text]) => text).join('')];
}

test.each(seeds(2))('random messages give their text (seed %i)', async (seed) => {
  const random = new Random(seed);
  const messages = seeds(60).map(() => randomMessage(random, 3));
  const app = icu({ t: messages.map(([message]) => `${message}{s}{n, number}`) });
  const texts = await evaluate(
    app,
    messages.map((_, index) => `G.t${index} { n = 2, s = "b" }`),
  );
  expect(texts).toEqual(messages.map(([, text]) => `${text}b2`));
});

test('what cannot be done is an error at its line', () => {
  const app = icu({
    a: 'On {day, date, short}',
    b: '{n, number, ::currency/EUR}',
    c: '{n, plural, one {x}}',
    d: '{n, plural, some {x} other {y}}',
    e: 'Hi {{name}}',
    f: '{a, select, other {'.repeat(60),
  });
  expect(reported(app)).toEqual([
    'Error: "a" has a date or time format for {day}, which is not supported. @ en.json:2:3',
    'Error: "b" has a number style for {n}, which is not supported. @ en.json:3:3',
    'Error: "c" is not valid ICU: missing other clause, at "}". @ en.json:4:3',
    'Error: "d" has the plural category "some". @ en.json:5:3',
    'Error: "e" is not valid ICU: malformed argument, at "{{name}}". @ en.json:6:3',
    'Error: "f" nests more than 100 levels deep. @ en.json:7:3',
  ]);
  expect(reported(icu({ a: 'Hi %name%' }))).toEqual([
    'Warning: "a" looks like Symfony\'s syntax, but its syntax is "icu", so that stays text. @ en.json:2:3',
  ]);
});
