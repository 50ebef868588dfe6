import { expect, test } from 'vitest';
import { elmJson } from '../../../../../test/support/elm';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun } from '../../../../../test/support/node-target';
import { project } from '../../../../../test/support/project';

// Only the resolver reads a glob, so the transformer's running at each start does not help here.
test('a cached build sees a main that joins a glob outside the root', async () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['src', '../out'] }),
    'src/Main.elm': workerMain('Main'),
    '../out/First.elm': workerMain('First'),
    ...nodeEntry('./Main.elm?with=../../out/*.elm'),
  });
  expect(await buildAndRun(app)).toEqual(['First', 'Main']);
  for (const name of ['Second', 'Third']) {
    app.write({ [`../out/${name}.elm`]: workerMain(name) });
    expect(await buildAndRun(app)).toContain(name);
  }
});
