import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import type { Folder } from '../../../../../test/support/folder';
import { lazySite, scriptsWith } from '../../../../../test/support/lazy-site';
import { runScript } from '../../../../../test/support/node';
import { ROOT } from '../../../../../test/support/paths';
import { changeParcel, LATER_RELEASE } from './changed-parcel';

/** It names one chunk, and leaves all else to the namers after it. */
const NAMER = `module.exports = new (require('@parcel/plugin').Namer)({
  async name({ bundle }) {
    const code = await bundle.getMainEntry()?.getCode();
    return code?.includes('text of Shop') ? 'static/shop.' + bundle.hashReference + '.js' : null;
  },
});`;

/** As `init` leaves a project that had a config to extend. */
function withInheritedNamer(): Folder {
  return lazySite()
    .link('node_modules/@parcel', join(ROOT, 'node_modules/@parcel'))
    .write({
      'namer.cjs': NAMER,
      'base.json': { extends: '@parcel/config-default', namers: ['./namer.cjs', '...'] },
      '.parcelrc': { extends: ['./base.json', 'parcel-config-elm/plugins'] },
    });
}

/** The command also prints those that come after a build's result. */
function warningsOfBuild(app: Folder): string {
  const { stderr } = runScript(app, join(ROOT, 'node_modules/parcel/lib/bin.js'), 'build', 'src/index.html');
  return stderr.replace(/\s+/g, ' ').trim();
}

const nameOfChunk = (app: Folder, page: string): string =>
  scriptsWith(app, `text of ${page}`)
    .join()
    .replace(/\.[\da-f]{8}\.js$/, '')
    .replaceAll(sep, '/');

test('the namer of an extended config is asked before ours', async () => {
  const app = withInheritedNamer();
  expect(warningsOfBuild(app)).toBe('');
  expect([nameOfChunk(app, 'Shop'), nameOfChunk(app, 'Blog')]).toEqual(['static/shop', 'Page.Blog']);
  await (await openBuilt(app, '/#shop')).shows('text of Shop');
});

test('on a Parcel that it does not fit, ours names every chunk, and the build says so', async () => {
  const moved = { file: '@parcel/core/lib/ParcelConfig.js', isMoved: true };
  const app = changeParcel(withInheritedNamer(), LATER_RELEASE, moved);
  const warnings = warningsOfBuild(app);
  expect(nameOfChunk(app, 'Shop')).toBe('Page.Shop');
  expect(warnings).toBe(
    '@elm-parcel/parcel-reporter: The workaround "namer-order" is off on Parcel 2.99.0, since it did not find @parcel/core/lib/ParcelConfig.js. ' +
      'The namers of a config that you extend do not get to name lazy chunks, unless you list them under "namers" in your own .parcelrc. ' +
      'Update parcel-config-elm, or use Parcel 2.16.4, on which it was tested.',
  );
});
