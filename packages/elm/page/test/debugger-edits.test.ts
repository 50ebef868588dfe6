import { test } from 'vitest';
import { expectShown, LARGE_APP, openDebugger } from '../../../../test/support/debugger/large-app';
import { serveHot, swap } from '../../../../test/support/hot-apps';
import { useNoWorkers } from '../../../../test/support/parcel';

useNoWorkers();

test("a million items stay in the debugger's open window through edits, also of their model's type", async () => {
  const { app, tab } = await serveHot(LARGE_APP, { debug: true });
  await tab.page.click('.Main');
  const popup = await openDebugger(tab);
  await popup.click('text=List(1000001)');
  await swap(app, tab, 'two', ['0 :: rows', 'String.length (String.toUpper "new") :: rows']);
  await tab.page.click('.Main');
  await expectShown(popup, 'rows = List(1000002)0 = 31 = 02 = 1');

  await swap(
    app,
    tab,
    'three',
    ['count : Int', 'count : Int, added : Int'],
    ['count = 0', 'count = 0, added = 7'],
  );
  await tab.page.click('.Main');
  await expectShown(popup, 'added = 7count = 3▸rows = List(1000003)');
});
