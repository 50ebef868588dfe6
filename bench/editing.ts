import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { IS_OFFLINE } from '../test/support/elm';
import { freePort, serveFolder } from '../test/support/static-server';
import type { Lab } from './lab';
import { median, printTable, sizeLabel, times } from './table';
import { startCode, workload } from './workload';

const WARM_UP_EDITS = 2;
/** Lets a tool finish what it does after the page has updated, as it would while a person types. */
const PAUSE_MS = 3000;

interface Server {
  child: ChildProcess;
  url: string;
  close?(): void;
}

async function startServer(lab: Lab, tool: string, mains: string[]): Promise<Server> {
  const port = await freePort();
  if (tool !== 'elm-watch') {
    const child = lab.start(
      'parcel/lib/bin.js',
      'src/index.html',
      '--config',
      `./${tool}.parcelrc`,
      '--host',
      '127.0.0.1',
      '--port',
      String(port),
    );
    return { child, url: `http://127.0.0.1:${port}` };
  }
  lab.write({
    'elm-watch.json': {
      port,
      targets: { app: { inputs: mains.map((name) => `src/${name}.elm`), output: 'dist/elm.js' } },
    },
    'dist/index.html': `<body><script src="elm.js"></script><script>${mains.map(startCode).join('')}</script>`,
  });
  return { child: lab.start('.bin/elm-watch', 'hot'), ...(await serveFolder(lab.path('dist'))) };
}

/** Milliseconds from writing a leaf module until the page holds the new text. */
async function timeEdits(lab: Lab, browser: Browser, server: Server, count: number): Promise<number> {
  const page = await browser.newPage();
  const loaded = () => page.goto(server.url).then(() => page.waitForSelector('h1', { timeout: 5000 }));
  for (let attempt = 0; !(await loaded().catch(() => sleep(500))); attempt++) {
    if (attempt > 60) throw new Error(`${server.url} did not come up.`);
  }
  const timings = [];
  for (let edit = 0; edit < WARM_UP_EDITS + count; edit++) {
    await sleep(PAUSE_MS);
    const [from, to] = [edit === 0 ? 'form 0 presses' : `edit ${edit - 1}!`, `edit ${edit}!`];
    await page.evaluate(`window.shown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector('.form-0')?.textContent.includes('${to}')) return;
        observer.disconnect();
        resolve(Date.now());
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    }), null`);
    const start = Date.now();
    lab.edit('src/Features/Form0.elm', from, to);
    timings.push((await page.evaluate<number>('shown')) - start);
  }
  await page.close();
  return median(timings.slice(WARM_UP_EDITS));
}

export async function editing(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  // elm-watch needs elm/core 1.0.5.
  const tools = ['ours', 'official', ...(IS_OFFLINE ? [] : ['elm-watch'])];
  lab.env.PARCEL_ELM_NO_DEBUG = '1';
  const rows = [];
  for (const features of [60, 600]) {
    const { files, mains, lines } = workload(features);
    const row = { Lines: sizeLabel(lines) };
    let ours: number;
    for (const tool of tools) {
      lab.load(files);
      lab.elmMake(mains, 'src/ready.js');
      const server = await startServer(lab, tool, mains);
      try {
        const time = await timeEdits(lab, browser, server, 2 * rounds + 1);
        ours ??= time;
        row[tool === 'ours' ? 'parcel-elm' : tool] =
          tool === 'ours' ? time : `${time} (${times(time / ours)})`;
      } finally {
        server.child.kill('SIGKILL');
        server.close?.();
        await once(server.child, 'exit');
      }
    }
    rows.push(row);
  }
  printTable('Edit to screen, in milliseconds', rows);
}
