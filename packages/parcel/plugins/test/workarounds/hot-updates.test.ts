import { expect, test } from 'vitest';
import { open } from '../../../../../test/support/browser';
import { counter, LABEL, serveHot, START_MAIN } from '../../../../../test/support/hot-apps';
import { failed, type Outcome } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';

const requireOurs = (path: string) => `require(${JSON.stringify(`${ROOT}/${path}`)})`;
const PLUGIN = requireOurs('node_modules/@parcel/plugin');
const GATES = requireOurs('test/support/gates.cjs');

/** Closes the gate for a build that has an Elm edit, until Parcel has got as far as that edit's packs. */
const GATE_KEEPER = String.raw`const fs = require('node:fs');
const label = () => fs.readFileSync('src/Label.elm', 'utf8');
const open = () => fs.writeFileSync('../gate', '');
let takenIn;

// A second report of one save cuts the build short. It then gets to no pack, and must still end.
${GATES}.interceptWatcher((events, report) => {
  if (events.some(({ path }) => /Label\.elm$|\.parcel-elm-changed-/.test(path))) open();
  return report(events);
});

const { Reporter } = ${PLUGIN};
module.exports = new Reporter({
  report({ event }) {
    if (event.type === 'buildStart' && label() !== takenIn) fs.rmSync('../gate', { force: true });
    if (event.phase === 'transforming' && /Main\.elm\.\w+\.js$/.test(event.filePath)) {
      takenIn = label();
      open();
    }
  },
});`;

const LATE_TRANSFORMER = `const { Transformer } = ${PLUGIN};
module.exports = new Transformer({
  async transform({ asset }) {
    if ((await asset.getCode()).includes('fail')) {
      await ${GATES}.untilExists('../gate');
      throw new Error('It failed.');
    }
    asset.type = 'js';
    return [asset];
  },
});`;

test('Elm edits in builds that failed for another reason reach the running tab and a new one', async () => {
  const { app, tab, parcel } = await serveHot({
    '.parcelrc': {
      extends: 'parcel-config-elm',
      transformers: { '*.late': ['./late.cjs'] },
      reporters: ['...', './gate-keeper.cjs'],
    },
    'gate-keeper.cjs': GATE_KEEPER,
    'late.cjs': LATE_TRANSFORMER,
    'src/other.late': '',
    'src/index.js': `import './other.late';\n${START_MAIN}`,
    'src/Main.elm': counter('element'),
  });
  await tab.page.click('.Main');
  await parcel.after(() => app.write({ 'src/other.late': 'fail' }), failed);
  const failedAfterElm = (outcome: Outcome) =>
    failed(outcome) && outcome.transformed.includes('src/Main.elm');
  // Each needs other code of a package, and so another pack.
  for (const text of ['String.toUpper "two"', 'String.reverse "eerht"']) {
    await parcel.after(() => app.write({ 'src/Label.elm': LABEL.replace('"one"', text) }), failedAfterElm);
  }
  await parcel.after(() => app.write({ 'src/other.late': '' }));
  await tab.shows('three 1.');
  expect(tab.loads).toBe(1);
  await (await open(parcel.url)).shows('three 0.');
});
