import { expect, test } from 'vitest';
import { complaints, expectValues, generating, reported } from './support';

const english = (entries: string[], settings = {}) =>
  generating({ translations: './en.po', ...settings }, { 'en.po': entries.join('\n') });

const plural = (one: string, other: string) =>
  `#, c-format\nmsgid "${one}"\nmsgid_plural "${other}"\nmsgstr[0] "${one}"\nmsgstr[1] "${other}"`;

const PLURALS = [
  plural('Invite %s', 'Invite all of %s'),
  plural('A day', '%s days'),
  plural('Row of %(year)d', 'Rows of %(year)d'),
];

test("a plural's twin takes the value that is otherwise the count", async () => {
  const app = english([...PLURALS, plural('w'.repeat(250), '%d')]);
  expect(reported(app)).toEqual([
    'Warning: "Invite %s" shows the count in place of %s, which may stand for something else. @ en.po:2:1',
  ]);
  expect(complaints(app)).toContain(
    'To pass a text there, call the twin whose name ends in _withValues. To end this warning, set the option "loneString" to "count", or to "value" if it never is the count.',
  );
  await expectValues(app, {
    'G.inviteS 1 ++ G.aDay 3': 'Invite 13 days',
    'G.inviteS_withValues 2 { arg1 = "us" }': 'Invite all of us',
    'G.aDay_withValues 1000 { arg1 = "1,000" }': '1,000 days',
    'G.rowOfYearD_withValues 1 { year = 1999 }': 'Row of 1999',
  });
});

test('an option says what a lone %s is', async () => {
  expect(reported(english(PLURALS, { loneString: 'count' }))).toEqual([]);
  await expectValues(english(PLURALS, { loneString: 'value' }), {
    'G.inviteS 1 { arg1 = "Ada" } ++ G.rowOfYearD 2': 'Invite AdaRows of 2',
  });
});
