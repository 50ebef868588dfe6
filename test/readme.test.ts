// The code on the README's first screen, as it is written there.
import { expect, test } from 'vitest';
import { openBuilt } from './support/browser';
import { page } from './support/elm-sources';
import { counter } from './support/init';
import { build } from './support/parcel';
import { project } from './support/project';
import { blocksIn, sectionOf } from './support/readme';

const section = sectionOf('README.md', 'Importing Elm');
const [oneApp, twoApps] = blocksIn(section, 'js');
const [manifest] = blocksIn(section, 'json');
const [, importInText] = /`(import .+?)`/.exec(section);

test.each([
  { title: 'one app', script: oneApp, keys: {}, mains: ['Main'] },
  { title: '?with=', script: twoApps, keys: {}, mains: ['Shop', 'Basket'] },
  {
    title: 'extraSources',
    script: twoApps.replace(/^import .*/, importInText),
    keys: JSON.parse(manifest),
    mains: ['Shop', 'Basket'],
  },
])("the README's example of $title runs", async ({ script, keys, mains }) => {
  const app = project({
    ...Object.fromEntries(mains.map((name) => [`src/${name}.elm`, counter(name)])),
    'src/index.html': page('./index.js', '<div id="app"></div><div id="shop"></div><div id="basket"></div>'),
    'src/index.js': script,
  }).manifest(keys);
  expect((await build(app)).warnings).toEqual([]);

  const tab = await openBuilt(app);
  expect(tab.errors).toEqual([]);
  for (const name of mains) {
    await tab.page.click(`text=${name} counts 0`);
    await tab.shows(`${name} counts 1`);
  }
});
