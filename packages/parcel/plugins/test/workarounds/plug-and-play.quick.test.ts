// The tests of installing with Yarn 4 run the patch itself.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runScript } from '../../../../../test/support/node';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

const WORKAROUND = join(ROOT, 'packages/parcel/plugins/dist/workarounds/plug-and-play');

test('on a Node that resolves in another way, it warns and goes on', () => {
  const app = project({
    'start.cjs': `const { findOwnPackagesIn } = require(${JSON.stringify(WORKAROUND)});
      delete require('node:module')._resolveFilename;
      findOwnPackagesIn('node_modules');`,
  });
  expect(runScript(app, 'start.cjs')).toEqual({
    status: 0,
    stdout: '',
    stderr: `The workaround "plug-and-play" is off on Node ${process.versions.node}. The command may not find its own packages, unless .yarnrc.yml has "nodeLinker: node-modules".\n`,
  });
});
