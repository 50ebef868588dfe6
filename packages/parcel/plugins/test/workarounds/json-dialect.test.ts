import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { buildErrors } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { installedTool } from '../../../../../test/support/tools';
import { changeParcel } from './changed-parcel';

const LEZER = '@lezer/lr/dist/index.cjs';

test('a build starts with @lezer/lr 1.4.14, which stops Parcel by itself', async () => {
  const app = project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });
  changeParcel(app, { file: LEZER, source: join(installedTool('@lezer/lr@1.4.14'), 'node_modules', LEZER) });
  // Parcel uses that parser for the targets in package.json, and not for those in its options.
  app.manifest({ targets: FOR_NODE.parcel['targets'] });
  expect(await buildAndRun(app, { parcel: {} })).toEqual(['Main']);

  app.write({ '.parcelrc': { extends: 'parcel-config-elm', reporters: [] } }).remove('.parcel-cache');
  expect(await buildErrors(app, { entries: FOR_NODE.entries })).toContain('Undefined dialect json specified');
});
