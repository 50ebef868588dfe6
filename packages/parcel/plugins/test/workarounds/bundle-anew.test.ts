// hot-updates.test.ts has the same with hot reload.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { constant, nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { FOR_NODE, said } from '../../../../../test/support/node-target';
import { failed, watch } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

/** A namer runs after all transforms, so the build that it fails has taken the whole edit in. */
const FAILING_NAMER = `const { Namer } = require(${JSON.stringify(join(ROOT, 'node_modules/@parcel/plugin'))});
module.exports = new Namer({
  name() {
    if (require('node:fs').existsSync('../fail')) throw new Error('It failed.');
    return null;
  },
});`;

test('without hot reload, an Elm edit in a build that failed is in the next one', async () => {
  const app = project({
    '.parcelrc': { extends: 'parcel-config-elm', namers: ['./namer.cjs', '...'] },
    'namer.cjs': FAILING_NAMER,
    'src/Main.elm': workerMain('Main', 'Text.value', 'import Text'),
    'src/Text.elm': constant('Text', 'from Elm'),
    'src/note.txt': 'from a file',
    ...nodeEntry('./Main.elm'),
  });
  const parcel = await watch(app, FOR_NODE);
  app.write({ '../fail': '' });
  await parcel.after(() => app.write({ 'src/Text.elm': constant('Text', 'bundle-text:./note.txt') }), failed);
  app.remove('../fail');
  await parcel.after(() => app.write({ 'src/index.js': `${app.read('src/index.js')}\n// Saved again.` }));
  expect(said(app)).toEqual(['from a file']);
});
