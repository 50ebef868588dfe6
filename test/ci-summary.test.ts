import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runScript } from './support/node';
import { ROOT } from './support/paths';
import { project } from './support/project';

test('the summary counts every kind of failure, and says why a test was skipped', () => {
  const app = project({
    'plain.test.js': `test('passes', () => {});
      test('fails', () => expect(1).toBe(2));
      test('cannot run', ({ skip }) => skip('It needs a moon.'));`,
    'unloadable.test.js': "throw new Error('It does not load.');",
    'hook.test.js': `describe('group', () => {
      afterAll(() => { throw new Error('It does not tidy up.'); });
      test('passes', () => {});
    });`,
    'stray.test.js': `test('passes', async () => {
      Promise.reject(new Error('Nobody catches it.'));
      await new Promise(setImmediate);
    });`,
  });
  const reporter = `--reporter=${join(ROOT, 'scripts/summary-reporter.ts')}`;
  const { status } = runScript(
    app,
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--globals',
    reporter,
  );
  expect(status).toBe(1);
  expect(app.read('.cache/test-summary.txt')).toBe(
    'Skipped: plain.test.js > cannot run. It needs a moon.\n1 skipped\n3 passed, 4 failed\n',
  );
});
