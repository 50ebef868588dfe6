import os from 'node:os';
import { afterEach, expect, test, vi } from 'vitest';
import { readHot } from '../../../../../test/support/core';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';

const GB = 2 ** 30;
const main = (text: string) => ({
  'src/Main.elm': `module Main exposing (main)\nimport Html\nmain = Html.text "${text}"\n`,
});

afterEach(() => vi.restoreAllMocks());

test.each([
  ['a large machine', 16 * GB, 0, true],
  ['a small machine', 4 * GB, 0, false],
  ['a small container', 16 * GB, 2 * GB, false],
])('the heap in which an edit is checked suits %s', async (_, total, limit, isLarge) => {
  vi.spyOn(os, 'totalmem').mockReturnValue(total);
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(limit);
  const app = project(main('old'));
  const spy = new Spy(app);
  await readHot(app, 'debug');
  expect((await readHot(app.write(main('new')), 'debug')).way).toBe('spliced');
  const check = spy.compiles.find(({ args }) => args.includes('/dev/null'));
  expect(check.tuning.includes('-H')).toBe(isLarge);
});
