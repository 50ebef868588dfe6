import { chmodSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { compileErrors } from '../../../../../test/support/without-parcel';

test('a script whose own child never answers is given up', async () => {
  // The child ends when the test's folder is removed.
  const app = project({ 'src/Main.elm': workerMain('Main') })
    .options({ compiler: './stuck.cjs' })
    .write({
      'child.cjs': `const fs = require('fs');
        fs.writeFileSync(__dirname + '/started', '');
        setInterval(() => fs.existsSync(__filename) || process.exit(), 200);`,
      'stuck.cjs': `#!${process.execPath}\nrequire('child_process').fork(__dirname + '/child.cjs');`,
    });
  chmodSync(app.path('stuck.cjs'), 0o755);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const errors = compileErrors(app, { env: { PATH: '' } });
  while (!app.exists('started')) await sleep(25);
  // A compiler has half a minute to tell its version.
  vi.advanceTimersByTime(30_000);
  expect(await errors).toContain('The Elm compiler at <app>/stuck.cjs cannot run: it was killed by SIGTERM.');
});
