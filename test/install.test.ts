import { expect, test } from 'vitest';
import { openBuilt } from './support/browser';
import { NPM_ELM } from './support/elm';
import { npm, pack } from './support/install';
import { useMemoryDisk } from './support/memory-disk';
import { example } from './support/project';

test.each([
  ['with Parcel', (tarball: string) => [['parcel', NPM_ELM, tarball]]],
  ['after Parcel', (tarball: string) => [['parcel', NPM_ELM], [tarball]]],
])('the tarball, installed %s, builds a page', { timeout: 600_000 }, async (_, steps) => {
  useMemoryDisk();
  const app = example('several-mains').remove('node_modules', 'package-lock.json');
  for (const packages of steps(pack(app.path('../packed')))) npm(app, 'install', '--save-dev', ...packages);
  npm(app, 'exec', '--', 'parcel', 'build', 'src/index.html');
  const tab = await openBuilt(app);
  await tab.page.click('text=Apples');
  await tab.shows('You have: Apples');
  expect(npm(app, 'exec', '--', 'parcel-elm', 'types')).toContain('Wrote src/Shop.elm.d.ts');
});
