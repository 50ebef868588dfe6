// Parcel clears the console at each update, which must not hide why the page reloads.
import { expect, test } from 'vitest';
import { counter } from '../../../../../test/support/counter-app';
import { serveHot } from '../../../../../test/support/hot-apps';
import { expectOneReload, replaced } from '../../../../../test/support/hot-edits';

const MAIN = counter('element');

test('the page says why it reloads, also if a second update clears the console before the new page has arrived', async () => {
  const { app, tab } = await serveHot({ 'src/Main.elm': MAIN });
  await tab.page.click('.Main');
  await tab.shows('one 1.');
  const release = await tab.hold(({ pathname }) => pathname === '/');
  const updates = () => tab.console.filter((line) => line === 'console.clear').length;
  for (let saves = 0; saves < 2; saves++) {
    const before = updates();
    app.write({ 'src/Main.elm': replaced(MAIN, 'items = [] ', 'items = [ 1 ] ') });
    await expect.poll(updates).toBeGreaterThan(before);
  }
  release();
  await tab.shows('one 0.');
  await expectOneReload(tab, 'Main cannot keep its state, because the result of its init changed');
});
