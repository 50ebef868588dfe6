import { expect, test } from 'vitest';
import { open } from '../../../test/support/browser';
import { counter, LABEL, serveHot, START_MAIN } from '../../../test/support/hot-apps';
import { failed, type Outcome } from '../../../test/support/parcel';
import { ROOT } from '../../../test/support/paths';

/** Fails only after a while, when Parcel has taken in the Elm code of the same build. */
const LATE_TRANSFORMER = `const { Transformer } = require(${JSON.stringify(`${ROOT}/node_modules/@parcel/plugin`)});
module.exports = new Transformer({
  async transform({ asset }) {
    if ((await asset.getCode()).includes('fail')) {
      await new Promise((resolve) => setTimeout(resolve, 3000));
      throw new Error('It failed.');
    }
    asset.type = 'js';
    return [asset];
  },
});`;

test('Elm edits in builds that failed for another reason reach the running tab and a new one', async () => {
  const { app, tab, parcel } = await serveHot({
    '.parcelrc': { extends: 'parcel-config-elm', transformers: { '*.late': ['./late.cjs'] } },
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
