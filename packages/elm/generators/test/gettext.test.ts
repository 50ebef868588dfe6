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

const flagged = (flag: string, key: string, text: string) => `#, ${flag}\nmsgid "${key}"\nmsgstr "${text}"`;

test("placeholders that only one language's printf has", async () => {
  const app = english([
    flagged('c-format', 'a', '%<PRId32> %s %3$<PRIuMAX>%%'),
    flagged('c-format', 'b', '%08<PRIx64> %.*s %d'),
    flagged('objc-format', 'c', '%@ %1$@'),
    flagged('ruby-format', 'd', '%<who>s %<age>d'),
    flagged('no-wrap', 'e', '%<PRIu8>'),
    plural('%<PRIu64> in %s', '%<PRIu64> are in %s'),
  ]);
  expect(reported(app)).toEqual([
    'Warning: "b" has the format %08<PRIx64>, which is not applied. The same goes for 1 more message. @ en.po:5:1',
  ]);
  await expectValues(app, {
    'G.a { arg1 = -1, arg2 = "x", arg3 = 5 }': '-1 x 5%',
    'G.b { arg1 = "ff", arg3 = "x", arg4 = 1 }': 'ff x 1',
    'G.c { arg1 = "x" } ++ G.d { who = "A", age = 3 } ++ G.e { arg1 = 8 }': 'x xA 38',
    'G.pRIu64InS 2 { arg2 = "it" }': '2 are in it',
  });
});

test('a placeholder that is not read is a warning, whatever its flag', () => {
  const placeholders = {
    'qt-format': '%1',
    'qt-plural-format': '%n',
    'boost-format': '%2',
    'go-format': '%v',
    'gcc-internal-format': '%qs',
    'object-pascal-format': '%0:s',
    'java-printf-format': '%d',
    'python-format': '%(first-name)s',
    'php-format': "%'*10s",
    'c-format': '%@',
    'python-brace-format': '{}',
    'csharp-format': '{0:N2}',
    'scheme-format': '~A',
    'sh-format': '$HOME',
    'future-format': '${x}',
    'no-wrap': '%d',
  };
  const cases = Object.entries(placeholders);
  const app = english([
    ...cases.map(([flag, text], index) => flagged(flag, `k${10 + index}`, `Take ${text} now`)),
    flagged('no-c-format', 'plain1', '%d'),
    flagged('no-wrap', 'plain2', '%d.%m.%Y, 5% in all'),
    flagged('c-format', 'plain3', '%%d costs $5 ~ 10 %%'),
  ]);
  expect(reported(app)).toEqual(
    cases.map(
      ([, text], index) =>
        `Warning: "k${10 + index}" holds ${text}, which stays text. @ en.po:${index * 3 + 2}:1`,
    ),
  );
  const whole = complaints(app);
  expect(whole).toContain(
    'This placeholder of qt-format is not read. Write it as %s or %d, with the flag c-format.',
  );
  expect(whole).toContain('If it is a placeholder, give the entry the flag c-format.');
});
