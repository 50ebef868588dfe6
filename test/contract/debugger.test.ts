import { test } from 'vitest';
import { openBuilt } from '../support/browser';
import { expectShown, LARGE_APP, openDebugger } from '../support/debugger/large-app';
import { hotApp } from '../support/hot-edits';
import { build } from './bundler';

test('the debugger takes a million items in the model and in a message', async () => {
  const app = hotApp(LARGE_APP, { debug: true });
  await build(app, { mode: 'development', hasSourceMaps: false });
  const tab = await openBuilt(app);
  await tab.page.click('.Main');
  await tab.shows('one 1.');
  await expectShown(await openDebugger(tab), 'rows = List(1000001)');
});
