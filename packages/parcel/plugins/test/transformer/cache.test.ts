// What Parcel's cache spares. test/contract/never-stale checks that it hides no change.
import { expect, test } from 'vitest';
import { elmJson } from '../../../../../test/support/elm';
import { constant, nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { FOR_NODE } from '../../../../../test/support/node-target';
import { build } from '../../../../../test/support/parcel';
import { KERNEL, withWords } from '../../../../../test/support/patched-package';
import { project } from '../../../../../test/support/project';

test('a cached build with no change transforms nothing', async () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['src', 'vendor'] }),
    'src/Main.elm': workerMain('Main', 'Dep.value', 'import Lib.Dep as Dep'),
    'vendor/Lib/Dep.elm': constant('Lib.Dep', 'old'),
    ...nodeEntry('./Main.elm'),
  });
  await build(app, FOR_NODE);
  expect((await build(app, FOR_NODE)).transformed).toEqual([]);
});

test.each([
  ['inside the project', 'elm-home'],
  ['outside it', '../elm-home'],
])('a patch that Elm would not take transforms nothing, with ELM_HOME %s', async (_, home) => {
  const { app, patch } = withWords(home);
  await build(app, FOR_NODE);
  patch(KERNEL, 'kernel0', 'kernel1');
  expect((await build(app, FOR_NODE)).transformed).toEqual([]);
});
