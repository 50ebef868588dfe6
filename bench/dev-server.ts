// The tools that serve an app while it is edited.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { posix, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import type { Files, Folder } from '../test/support/folder';
import { freePort } from '../test/support/free-port';
import { serveFolder } from '../test/support/static-server';
import type { BundlerLab } from './bundler-lab';
import type { Lab } from './lab';
import { startCode, type Workload } from './workload';

/** 'ours' and 'official' are the plugins for Parcel, and 'Vite' has unplugin-elm. */
export type Contender =
  { tool: 'ours' | 'official' | 'elm-watch'; lab: Lab } | { tool: 'Vite'; lab: BundlerLab };
export type Tool = Contender['tool'];

/** Parcel listens only after its first build, and Elm takes minutes over the largest app. */
const START_LIMIT_MS = 600_000;

interface Server {
  child: ChildProcess;
  url: string;
  close?(): void;
}

async function startParcel(lab: Lab, tool: Tool): Promise<Server> {
  const port = await freePort();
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

function start({ tool, lab }: Contender, mains: string[], hasDebugger: boolean): Promise<Server> {
  if (tool === 'elm-watch') return startElmWatch(lab, mains, hasDebugger);
  lab.env.PARCEL_ELM_NO_DEBUG = hasDebugger ? undefined : '1';
  if (tool !== 'Vite') return startParcel(lab, tool);
  lab.configure(mains.map((name) => `src/${name}.elm`));
  return lab.serve('Vite', 'ours');
}

export async function openApp(browser: Browser, url: string, hasDebugger: boolean): Promise<Page> {
  const page = await browser.newPage();
  const loaded = () => page.goto(url).then(() => page.waitForSelector('h1', { timeout: 5000 }));
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await loaded().catch(() => sleep(500)))) {
    if (Date.now() > deadline) throw new Error(`${url} did not come up.`);
  }
  const showsDebugger = await page.evaluate<boolean>("!!document.querySelector('body svg')");
  if (showsDebugger !== hasDebugger) throw new Error(`The debugger is not ${hasDebugger ? 'on' : 'off'}.`);
  return page;
}

/** Leaves unchanged sources and the compiler's cache alone, so that a server does not start by compiling all. */
function reset(lab: Folder, files: Files): void {
  const present = lab.exists('src')
    ? lab.list('src').map((file) => posix.join('src', ...file.split(sep)))
    : [];
  lab.remove(...present.filter((file) => lab.read(file) !== files[file]));
  lab.remove('dist', '.parcel-cache', 'elm-stuff/parcel-elm', 'elm-stuff/elm-watch');
  lab.write(Object.fromEntries(Object.entries(files).filter(([file]) => !lab.exists(file)))).options({});
}

export interface Session {
  page: Page;
  pid: number;
}

/** Serves the workload with one tool, and opens it. */
export async function whileServing<Value>(
  { browser, hasDebugger, ...contender }: Contender & { browser: Browser; hasDebugger: boolean },
  { files, mains }: Workload,
  work: (session: Session) => Promise<Value>,
): Promise<Value> {
  reset(contender.lab, files);
  const server = await start(contender, mains, hasDebugger);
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
