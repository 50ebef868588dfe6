// The tools that serve an app while it is edited.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { IS_OFFLINE } from '../test/support/elm';
import { freePort } from '../test/support/free-port';
import { serveFolder } from '../test/support/static-server';
import type { Lab } from './lab';
import { startCode, type Workload } from './workload';

export type Tool = 'ours' | 'official' | 'elm-watch';

/** elm-watch needs elm/core 1.0.5. */
export const TOOLS: Tool[] = IS_OFFLINE ? ['ours', 'official'] : ['ours', 'official', 'elm-watch'];

interface Server {
  child: ChildProcess;
  url: string;
  close?(): void;
}

async function startParcel(lab: Lab, tool: Tool, hasDebugger: boolean): Promise<Server> {
  const port = await freePort();
  lab.env.PARCEL_ELM_NO_DEBUG = hasDebugger ? undefined : '1';
  const address = ['--host', '127.0.0.1', '--port', String(port)];
  const child = lab.start(
    'parcel/lib/bin.js',
    'src/index.html',
    '--config',
    `./${tool}.parcelrc`,
    ...address,
  );
  return { child, url: `http://127.0.0.1:${port}` };
}

async function startElmWatch(lab: Lab, mains: string[], hasDebugger: boolean): Promise<Server> {
  const port = await freePort();
  lab.write({
    'elm-watch.json': {
      port,
      targets: { app: { inputs: mains.map((name) => `src/${name}.elm`), output: 'dist/elm.js' } },
    },
    'elm-stuff/elm-watch/stuff.json': {
      port,
      targets: { app: { compilationMode: hasDebugger ? 'debug' : 'standard' } },
    },
    'dist/index.html': `<body><script src="elm.js"></script><script>${mains.map(startCode).join('')}</script>`,
  });
  return { child: lab.start('.bin/elm-watch', 'hot'), ...(await serveFolder(lab.path('dist'))) };
}

export async function openApp(browser: Browser, url: string, hasDebugger: boolean): Promise<Page> {
  const page = await browser.newPage();
  const loaded = () => page.goto(url).then(() => page.waitForSelector('h1', { timeout: 5000 }));
  for (let attempt = 0; !(await loaded().catch(() => sleep(500))); attempt++) {
    if (attempt > 60) throw new Error(`${url} did not come up.`);
  }
  const showsDebugger = await page.evaluate<boolean>("!!document.querySelector('body svg')");
  if (showsDebugger !== hasDebugger) throw new Error(`The debugger is not ${hasDebugger ? 'on' : 'off'}.`);
  return page;
}

export interface Session {
  page: Page;
  pid: number;
}

/** Serves the workload with one tool, and opens it. */
export async function whileServing<Value>(
  { lab, browser, tool, hasDebugger }: { lab: Lab; browser: Browser; tool: Tool; hasDebugger: boolean },
  { files, mains }: Workload,
  work: (session: Session) => Promise<Value>,
): Promise<Value> {
  lab.load(files);
  lab.elmMake(mains, 'src/ready.js');
  const server = await (tool === 'elm-watch'
    ? startElmWatch(lab, mains, hasDebugger)
    : startParcel(lab, tool, hasDebugger));
  let page: Page | undefined;
  try {
    page = await openApp(browser, server.url, hasDebugger);
    return await work({ page, pid: server.child.pid });
  } finally {
    await page?.close();
    server.child.kill('SIGKILL');
    server.close?.();
    await once(server.child, 'exit');
  }
}
