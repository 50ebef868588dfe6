// An edit that Parcel's watcher cannot see reaches it through a short-lived file in the project.
import { readdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open } from '../../../../../test/support/browser';
import type { Folder } from '../../../../../test/support/folder';
import { serve } from '../../../../../test/support/parcel';
import { generate, laidOut, LAYOUTS } from '../../../../../test/support/source-layouts';

test.each<[string, (app: Folder) => object | void]>([
  [
    'is a link',
    (app) => {
      renameSync(app.path('node_modules'), app.path('../modules'));
      app.link('node_modules', '../modules');
    },
  ],
  ['is not watched', () => ({ watchIgnore: ['node_modules'] })],
])('an edit outside the project shows if node_modules %s, and leaves no file behind', async (_, arrange) => {
  const layout = LAYOUTS['outside the project'];
  const app = laidOut(layout);
  const tab = await open((await serve(app, { parcel: arrange(app) || {} })).url);
  const before = readdirSync(app.root);
  generate(app, layout, 'edited');
  await tab.shows('edited 0.');
  await expect.poll(() => readdirSync(app.root)).toEqual(before);
});
