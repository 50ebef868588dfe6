import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { evaluate, expectValues, forCounts, generating, reported } from './support';

const english = (messages: object, settings = {}) =>
  generating({ translations: './en.json', ...settings }, { 'en.json': messages });

test('a percent sign that is only text stays text', async () => {
  const texts = [
    'caf%C3%A9',
    '%e2%82%ac and %c3%a9t%c3%a9',
    '%E9t%E9',
    'https://example.org/%D0%BF%D1%80%D0%B8?q=%E6%97%A5%20x',
    '50%オフと20%オフ',
    '增长5%至10%',
    '10%off-20%',
    '%Y-%m-%d %H:%M:%S',
    '%d.%m.%Y',
    '%Y%m%d_%H%M',
    '%Y-%m-%dT%H:%M',
    '%Y年%m月%d日',
    '%d%% done',
    '%50 indirim, 100%',
  ];
  expect(
    await evaluate(
      english({ t: texts }),
      texts.map((_, index) => `G.t${index}`),
    ),
  ).toEqual(texts);
});

test('a placeholder is one, whatever stands beside it', async () => {
  const messages = {
    a: '%n%% of %w%x%h%, %m%m, 5%unit%',
    b: '%имя%, %名前%さん',
    c: 'caf%C3%A9 %first%%last% %DATE% 20%',
  };
  await expectValues(english(messages), {
    'G.a { n = "1", w = "2", h = "3", m = "4", unit = "kg" }': '1% of 2x3, 4m, 5kg',
    'G.b { u438u43cu44f = "a", u540du524d = "b" }': 'a, bさん',
    'G.c { first = "a", last = "b", date = "c" }': 'caf%C3%A9 ab c 20%',
  });
});

test("plurals follow Symfony's own reading", async () => {
  const messages = {
    weight: '[0,0.5[ light|[0.5,Inf[ %count% kg',
    open: ']-1.5,2.0[ in|{ 2.5 , 3 } set|[-Inf,+Inf] out',
    alone: '[0,Inf[ %count% in all',
    labels: 'one:%count% x|more:   %count% y\u00a0',
    lines: '{1} a\nb|]1,Inf] %count%\nc',
    mixed: '{0} none|one|%count% more',
  };
  await expectValues(english(messages), {
    [forCounts('G.weight n', [0, 1, 2])]: 'light,1 kg,2 kg',
    [forCounts('G.open n', [-2, -1, 1, 2, 3])]: 'out,in,in,out,set',
    'G.alone 4': '4 in all',
    [forCounts('G.labels n', [1, -1, 2])]: '1 x,-1 x,2 y\u00a0',
    [forCounts('G.lines n', [1, 2])]: 'a\nb,2\nc',
    [forCounts('G.mixed n', [0, 1, 2])]: 'none,one,2 more',
  });
});

test.each(seeds(1))('random intervals choose the form that holds the count (seed %i)', async (seed) => {
  const random = new Random(seed);
  const counts = [-3, -2, -1, 0, 1, 2, 3];
  const bound = () => (random.int(13) - 6) / 2;
  const cases = seeds(60).map(() =>
    random.many(1, 3, () => ({
      open: random.pick(['[', ']']),
      low: bound(),
      high: bound(),
      close: random.pick(['[', ']']),
    })),
  );
  const texts = cases.map((forms) =>
    [
      ...forms.map(({ open, low, high, close }, index) => `${open}${low},${high}${close} ${index}`),
      'else',
    ].join('|'),
  );
  const holds =
    (n: number) =>
    ({ open, low, high, close }) =>
      (open === '[' ? n >= low : n > low) && (close === ']' ? n <= high : n < high);
  const expected = cases.map((forms) =>
    counts.map((n) => String(forms.findIndex(holds(n))).replace('-1', 'else')).join(),
  );
  expect(
    await evaluate(
      english({ t: texts }),
      texts.map((_, index) => forCounts(`G.t${index} n`, counts)),
    ),
  ).toEqual(expected);
});

test('a message is a plural in every locale if it is one in any', async () => {
  const app = generating(
    { translations: './t/*.json' },
    { 't/en.json': { a: '%count% cat|%count% cats' }, 't/de.json': { a: 'Katze|Katzen' } },
  );
  await expectValues(app, { [forCounts('G.a G.De n', [1, 2])]: 'Katze,Katzen' });
});

test("the Validator's messages have a syntax of their own", async () => {
  const messages = { short: 'At least {{ limit }} letter.|At least {{ limit }} letters.' };
  await expectValues(english(messages, { syntax: 'symfony-validator' }), {
    'G.short 3 { limit = "3" }': 'At least 3 letters.',
  });
});

test('each kind of doubtful message gets one warning', () => {
  const app = generating(
    { translations: './ru.json' },
    {
      'ru.json': {
        a: '{who} has {n, plural, one {# cat} other {# cats}}',
        b: 'Hi {name}',
        c: 'Hi {{name}}',
        d: 'Hi {{ name }}',
        e: 'Hi %{name}',
        f: 'кот|кота|котов',
        g: '%count% кот|%count% кота',
        h: 'Home | Shop, { } ${x}',
      },
    },
  );
  expect(reported(app)).toEqual([
    'Warning: "a" looks like ICU, but its syntax is "symfony", so that stays text. The same goes for 1 more message. @ ru.json:2:3',
    'Warning: "c" looks like i18next, but its syntax is "symfony", so that stays text. @ ru.json:4:3',
    'Warning: "d" looks like a message of Symfony\'s Validator, but its syntax is "symfony", so that stays text. @ ru.json:5:3',
    'Warning: "e" holds %{name}, which stays text. @ ru.json:6:3',
    'Warning: "f" is read as text, though it has a bar between two words. @ ru.json:7:3',
    'Warning: "g" has 2 plural forms, but ru has 3. @ ru.json:8:3',
  ]);
});
