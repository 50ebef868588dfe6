import { expect, test } from 'vitest';
import { complaints, expectValues, forCounts, generating, reported } from './support';

const FILES = {
  't/de.json': { close: '', blank: '', title: 'Herr', cats_one: '', cats_other: 'Katzen' },
  't/de-AT.yaml': 'close: ""\ntitle: ""',
  't/en.json': { close: 'Close', blank: '', title: '', cats_one: 'cat', cats_other: 'cats' },
  't/fr.properties': 'close=\nblank=\ntitle=\ncats_one=chat\ncats_many=\ncats_other=chats',
  't/it.arb': { close: 'Chiudi', blank: '', title: ' ', cats_one: '', cats_other: '' },
};

const withOption = (emptyTexts?: string) =>
  generating({ translations: './t/*', syntax: 'i18next', fallback: 'en', emptyTexts }, FILES);

test('empty texts are counted, unless they are meant', async () => {
  const app = withOption();
  expect(reported(app)).toEqual([
    'Warning: 8 empty texts may be untranslated, and show as nothing: 2 in de, 2 in de-AT, 2 in fr, 2 in it. One is "cats". @ t/de.json:5:3',
  ]);
  expect(complaints(app)).toContain(
    'To fill such texts like missing ones, set the option "emptyTexts" to "gaps". If they are meant, set it to "keep".',
  );
  const kept = withOption('keep');
  expect(reported(kept)).toEqual([]);
  expect(kept.read('generated/G.elm')).toBe(app.read('generated/G.elm'));
  await expectValues(kept, { 'G.close G.De ++ G.title G.DeAt ++ G.cats G.De 1': '' });
});

test('as gaps, they are filled', async () => {
  const app = withOption('gaps');
  expect(reported(app)).toEqual([
    'Warning: The fallback, en, fills in 4 missing translations: 1 in de, 1 in de-AT, 1 in fr, 1 in it. @ package.json:11:23',
    'Warning: "cats" lacks _one, which de needs. @ t/de.json:5:3',
  ]);
  const inAll = (name: string) => `String.join "," (List.map (Tuple.second >> G.${name}) G.locales)`;
  await expectValues(app, {
    [inAll('close')]: 'Close,Close,Close,Close,Chiudi',
    [inAll('title')]: 'Herr,Herr,,, ',
    [inAll('blank')]: ',,,,',
    [forCounts('G.cats G.DeAt n ++ G.cats G.It n', [1, 2])]: 'catcat,Katzencats',
    'G.cats G.Fr 1000000': 'chats',
  });
});

test('without a fallback, a text that only some locales leave empty is a gap', () => {
  const files = { 't/de.json': { a: '', b: '' }, 't/en.json': { a: '', b: 'B' } };
  expect(reported(generating({ translations: './t/*', emptyTexts: 'gaps' }, files))).toEqual([
    'Error: ./t/de.json has no translation of "b". @ t/de.json:3:3',
  ]);
  expect(reported(generating({ translations: './t/en.json' }, files))).toEqual([
    'Warning: 1 empty text may be untranslated, and shows as nothing: 1 in en. It is "a". @ t/en.json:2:3',
  ]);
});
