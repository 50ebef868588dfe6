import { expect, test } from 'vitest';
import { expectValues, forCounts, generating, reported } from './support';

const i18next = (files: Record<string, object>) =>
  generating({ translations: './t/*/*.json', syntax: 'i18next' }, files);

test('placeholders and plural suffixes', async () => {
  const plain = {
    hi: '{{name}}, {{- name}}, {{ user.age }}, {{sum, number}}',
    step_one: '1',
    step_two: '2',
    gender_other: 'x',
  };
  const app = i18next({
    't/en/app.json': {
      ...plain,
      cart: { items_zero: 'empty', items_one: 'one for {{who}}', items_other: '{{count}} for {{who}}' },
      place_ordinal_one: '{{count}}st',
      place_ordinal_two: '{{count}}nd',
      place_ordinal_few: '{{count}}rd',
      place_ordinal_other: '{{count}}th',
      day: 'day',
      day_plural: 'days',
    },
    't/ru/app.json': {
      ...plain,
      cart: {
        items_one: 'o {{who}}',
        items_few: 'f {{who}}',
        items_many: 'm {{who}}',
        items_other: 'x {{who}}',
      },
      place_ordinal_other: '{{count}}-й',
      day: 'дн.',
    },
  });
  expect(reported(app)).toEqual([]);
  await expectValues(app, {
    'G.hi G.En { name = "A", userAge = "3", sum = 1234 }': 'A, A, 3, 1,234',
    'G.stepOne G.En ++ G.stepTwo G.En ++ G.genderOther G.En': '12x',
    [forCounts('G.cartItems G.En n { who = "A" }', [0, 1, 1000])]: 'empty,one for A,1000 for A',
    [forCounts('G.cartItems G.Ru n { who = "A" }', [0, 21, 3, 12])]: 'm A,o A,f A,m A',
    [forCounts('G.placeOrdinal G.En n ++ G.placeOrdinal G.Ru n', [2, 12])]: '2nd2-й,12th12-й',
    [forCounts('G.day G.En n ++ G.day G.Ru n', [1, 2])]: 'dayдн.,daysдн.',
  });
});

test('a missing form is a warning, and what cannot be done is an error', () => {
  expect(reported(i18next({ 't/ru/app.json': { a_one: '{{count}}', a_other: '{{count}}' } }))).toEqual([
    'Warning: "a" lacks _few and _many, which ru needs. @ t/ru/app.json:2:3',
  ]);
  expect(reported(i18next({ 't/en/app.json': { a: '{{day, datetime}}', b: '$t(a)' } }))).toEqual([
    'Error: "a" has the format in {{day, datetime}}, which is not supported. @ t/en/app.json:2:3',
    'Error: "b" has another message nested with $t(…), which is not supported. @ t/en/app.json:3:3',
  ]);
  expect(
    reported(i18next({ 't/en/a.json': { a_one: '{{count}}' }, 't/en/b.json': { a_one: '{{count}}' } })),
  ).toEqual(['Error: "a" is given twice. @ t/en/b.json:2:3 @ t/en/a.json:2:3']);
});
