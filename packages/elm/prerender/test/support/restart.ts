import { expect } from 'vitest';
import type { Tab } from '../../../../../test/support/browser';

/** The body of a page's `start`, for the nodes with the ids `app` and `other`. */
export const START_TWO = `const other = document.getElementById('other');
  window.apps = [Elm.Counter.init({ node: document.getElementById('app') }), Elm.Static.init({ node: other })];`;

const SHOWN = 'document.body.innerText.replace(/\\s+/g, " ").trim()';

export async function expectRestart(tab: Tab): Promise<void> {
  await tab.page.evaluate('start()');
  const ids = await tab.page.evaluate(
    'apps.map((app) => app.stop()).map((node) => node.isConnected && node.id)',
  );
  expect([ids, await tab.page.evaluate(SHOWN)]).toEqual([['app', 'other'], '']);
  await tab.page.evaluate('start()');
  await tab.page.click('button');
  await tab.has(SHOWN, 'count 1 static');
}
