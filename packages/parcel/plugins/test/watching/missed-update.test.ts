import { expect, test } from 'vitest';
import { counter, expectOneReload, LABEL, serveHot } from '../../../../../test/support/hot-apps';

const SECOND_SAVE = ' after the second save';

/** A page that is still loading gets no update. One save can lead to several, so all before the next are dropped. */
const MISS_THE_FIRST_SAVE = `{
  const [socket] = sockets;
  const { onmessage } = socket;
  socket.onmessage = (event) => {
    if (event.data.includes('${SECOND_SAVE}')) onmessage(event);
    else window.hasMissed = true;
  };
}`;

async function saveTwiceAndMissTheFirst(label: string) {
  const { app, tab } = await serveHot({ 'src/Main.elm': counter('element') });
  await tab.page.click('.Main');
  await tab.page.evaluate(MISS_THE_FIRST_SAVE);
  app.write({ 'src/Label.elm': LABEL.replace('"one"', label) });
  await tab.has('window.hasMissed', true);
  app.edit('src/Main.elm', '"."', `"${SECOND_SAVE}"`);
  return tab;
}

test('the save after a missed update is swapped in, if it brings all that the page lacks', async () => {
  const tab = await saveTwiceAndMissTheFirst('"two"');
  await tab.shows(`two 1${SECOND_SAVE}`);
  expect(tab.loads).toBe(1);
});

test('the save after a missed update reloads the page, if that update had new code of a package', async () => {
  const tab = await saveTwiceAndMissTheFirst('String.toLower "TWO"');
  await tab.shows(`two 0${SECOND_SAVE}`);
  await expectOneReload(tab, 'it had missed an update');
});
