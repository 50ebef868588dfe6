// What `app.stop()` frees, and what its bookkeeping costs an app that runs. The peer is `elm make --optimize`.
import type { Browser, Page } from 'playwright-core';
import { STOPPABLE } from '../test/support/stoppable-apps';
import type { Lab } from './lab';
import { median, printTable, times } from './table';

const STARTS = [1000, 5000, 10_000];
const MESSAGES = 50_000;

/** Each app has a subscription and two timers. Without `stop`, its view can only be taken out of the page. */
const startAndEnd = (count: number): string => `(async () => {
  for (let count = 0; count < ${count}; count++) {
    const box = document.body.appendChild(document.createElement('div'));
    const app = Elm.Main.init({ node: box.appendChild(document.createElement('div')) });
    app.ports.hear.send('wait');
    app.stop?.();
    box.remove();
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
})()`;

/** Gives microseconds. */
const sendMany = (word: string): string => `(() => {
  const { hear } = Elm.Main.init({ node: document.body.appendChild(document.createElement('div')) }).ports;
  const start = performance.now();
  for (let count = 0; count < ${MESSAGES}; count++) hear.send('${word}');
  return ((performance.now() - start) * 1000) / ${MESSAGES};
})()`;

async function inNewPage<Value>(browser: Browser, code: string, work: (page: Page) => Promise<Value>) {
  const page = await browser.newPage();
  try {
    await page.addScriptTag({ content: code });
    return await work(page);
  } finally {
    await page.close();
  }
}

async function megabytesAfterStarts(page: Page): Promise<Record<string, string>> {
  const session = await page.context().newCDPSession(page);
  const cells = {};
  for (const [index, total] of STARTS.entries()) {
    await page.evaluate(startAndEnd(total - (STARTS[index - 1] ?? 0)));
    await page.requestGC();
    cells[`${total} starts`] = ((await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20).toFixed(2);
  }
  return cells;
}

export async function stopping(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  // Our other passes would hide the cost.
  const entry = "import { Elm } from './Main.elm';\nwindow.Elm = Elm;";
  lab.load({ ...STOPPABLE, 'src/index.js': entry }, { optimizeJs: false });
  lab.elmMake(['Main'], 'plain.js');
  lab.build('ours', 'src/index.js');
  const scripts = { 'parcel-elm': lab.read('dist/index.js'), 'elm make': lab.read('plain.js') };

  const memory = [];
  for (const [name, code] of Object.entries(scripts))
    memory.push({ Build: name, ...(await inNewPage(browser, code, megabytesAfterStarts)) });
  printTable('The JavaScript heap after apps were started and removed, in MB', memory);

  const rows = [];
  for (const [name, word] of Object.entries({ 'No command': 'plain', 'Two tasks and timers': 'wait' })) {
    const samples: number[][] = [[], []];
    for (let round = 0; round < rounds; round++)
      for (const [index, code] of Object.values(scripts).entries())
        samples[index].push(await inNewPage(browser, code, (page) => page.evaluate<number>(sendMany(word))));
    const [ours, plain] = samples.map(median);
    rows.push({
      Message: name,
      'parcel-elm': ours.toFixed(1),
      'elm make': plain.toFixed(1),
      Ratio: times(ours / plain),
    });
  }
  printTable('The time of a message, in microseconds', rows);
}
