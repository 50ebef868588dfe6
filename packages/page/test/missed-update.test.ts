import { expect, test } from 'vitest';
import { counter, LABEL, serveHot } from '../../../test/support/hot-apps';

const RELOADS = '[parcel-elm] The page reloads: it had missed an update.';

/** Parcel sends an update once, so a page that is still loading does not get it. */
const MISS_ONE_UPDATE = `{
  const [socket] = sockets;
  const { onmessage } = socket;
  socket.onmessage = () => {
    socket.onmessage = onmessage;
    window.hasMissed = true;
  };
}`;

async function saveTwiceAndMissTheFirst(label: string) {
  const { app, tab } = await serveHot({ 'src/Main.elm': counter('element') });
  await tab.page.click('.Main');
  await tab.page.evaluate(MISS_ONE_UPDATE);
  app.write({ 'src/Label.elm': LABEL.replace('"one"', label) });
  await tab.has('window.hasMissed', true);
  app.edit('src/Main.elm', '"."', '"!"');
  return tab;
}

test('the save after a missed update is swapped in, if it brings all that the page lacks', async () => {
  const tab = await saveTwiceAndMissTheFirst('"two"');
  await tab.shows('two 1!');
  expect(tab.loads).toBe(1);
});

test('the save after a missed update reloads the page, if that update had new code of a package', async () => {
  const tab = await saveTwiceAndMissTheFirst('String.toLower "TWO"');
  await tab.shows('two 0!');
  expect(tab.console.filter((line) => line === RELOADS)).toHaveLength(2);
});
