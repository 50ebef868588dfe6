import { expect, test } from 'vitest';
import { constant, nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { FOR_NODE, said } from '../../../../../test/support/node-target';
import { watch } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';

test('a Parcel keeps its workspace between builds, so an edit runs no generator again', async () => {
  const made = JSON.stringify({ source: constant('Made', ''), files: [] });
  const app = project({
    ...nodeEntry('./Main.elm'),
    'src/Main.elm': workerMain('Main', '"edit0" ++ Made.value', 'import Made'),
    'make.cjs': `module.exports = () => (require('fs').appendFileSync('../runs', 'x'), ${made});`,
  }).options({ generate: { directory: 'src', modules: { Made: { script: './make.cjs' } } } });
  // Each thread has a workspace of its own.
  const parcel = await watch(app, { ...FOR_NODE, env: { PARCEL_WORKERS: '1' } });
  for (const edit of [1, 2, 3]) {
    await parcel.after(
      () => app.edit('src/Main.elm', `edit${edit - 1}`, `edit${edit}`),
      () => said(app)[0] === `edit${edit}`,
    );
  }
  // The main thread can take the first build, while the worker is still starting.
  expect(app.read('../runs').length).toBeLessThanOrEqual(2);
});
