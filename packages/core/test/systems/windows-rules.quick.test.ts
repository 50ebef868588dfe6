import { describe, expect, test } from 'vitest';
import { testBackslashes } from './backslash-cases';
import { useWindowsPaths } from './built';
import { testCaseWarnings, warningsOf } from './case-warning-cases';
import { sourcesIn, testLetterCase } from './letter-case-cases';
import { App } from './on-disk';

useWindowsPaths();

describe.each(['C:\\work\\app', '\\\\nas\\work\\app'])('in %s', (root) => {
  testBackslashes(root);
  testLetterCase(root);
  testCaseWarnings(root);
});

test('a source directory with a backslash gets a warning, unless it names a drive anyway', async () => {
  const app = new App('C:\\app', {}, sourcesIn('.\\src', 'D:\\kit'));
  await app.sources();
  expect(warningsOf(app)).toEqual([
    ['This source directory has a backslash, so Elm finds it only on Windows.', './elm.json', '".\\\\src"'],
  ]);
});
