import { describe, expect, test } from 'vitest';
import { testBackslashes } from './backslash-cases';
import { useWindowsPaths } from './built';
import { testCaseWarnings, warningsOf } from './case-warning-cases';
import { sourcesIn, testLetterCase } from './letter-case-cases';
import { App, main } from './on-disk';

useWindowsPaths();

describe.each(['C:\\work\\app', '\\\\nas\\work\\app'])('in %s', (root) => {
  testBackslashes(root);
  testLetterCase(root);
  testCaseWarnings(root);
});

test.each([
  ['D:/kit', 'd:/kit'],
  ['d:/kit', 'D:/kit'],
  ['//nas/Kits/kit', '//NAS/kits/kit'],
])('modules in %s are lazy and grouped as those in %s', async (listed, named) => {
  const files = { 'src/Main.elm': main('Main', 'import Kit'), [`${listed}/Kit.elm`]: main('Kit') };
  const app = new App('C:\\app', { lazy: [`${named}/*.elm`] }, { ...files, ...sourcesIn('src', listed) });
  expect(await app.lazyModules()).toEqual(['Kit']);
  expect((await app.select(`${listed}/Kit.elm`, `${named}/Kit.elm`)).exposed).toHaveLength(1);
  expect(app.host.warnings).toEqual([]);
});

test('a source directory with a backslash gets a warning, unless it names a drive anyway', async () => {
  const app = new App('C:\\app', {}, sourcesIn('.\\src', 'D:\\kit'));
  await app.sources();
  expect(warningsOf(app)).toEqual([
    ['This source directory has a backslash, so Elm finds it only on Windows.', './elm.json', '".\\\\src"'],
  ]);
});
