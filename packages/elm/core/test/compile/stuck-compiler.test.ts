// This waits out the half minute that a compiler has to tell its version, so it is not among the quick tests.
import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { compileErrors } from '../../../../../test/support/without-parcel';

test('a script whose own child never answers is given up', { timeout: 180_000 }, async () => {
  // The child ends when the test's folder is removed.
  const app = project({ 'src/Main.elm': workerMain('Main') })
    .options({ compiler: './stuck.cjs' })
    .write({
      'child.cjs': "setInterval(() => require('fs').existsSync(__filename) || process.exit(), 200);",
      'stuck.cjs': `#!${process.execPath}\nrequire('child_process').fork(__dirname + '/child.cjs');`,
    });
  chmodSync(app.path('stuck.cjs'), 0o755);
  expect(await compileErrors(app, { env: { PATH: '' } })).toContain(
    'The Elm compiler at <app>/stuck.cjs cannot run: it was killed by SIGTERM.',
  );
});
