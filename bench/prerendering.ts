import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser } from 'playwright-core';
import { serveFolder, startServer } from '../test/support/static-server';
import { racePaint } from './first-paint';
import type { Lab } from './lab';
import { singlePageApp } from './single-page-app';
import { median, printTable, times } from './table';
import { range } from './workload';

const FEATURES = 60;
const CLIENTS = 4;
const REQUESTS = 400;

const urlsOf = (count: number): string[] => range(count).map((index) => `/${index % FEATURES}/${index}`);

function buildInto(lab: Lab, folder: string, options: object): string {
  lab.options(options).build('ours', 'src/index.html');
  cpSync(lab.path('dist'), lab.remove(folder).path(folder), { recursive: true });
  return lab.path(folder);
}

/** Of a process and its children. */
function megabytesOf(pid: number): number {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  return rows.filter((row) => row.slice(0, 2).includes(pid)).reduce((sum, row) => sum + row[2], 0) / 1024;
}

async function timeBuild(lab: Lab, options: object): Promise<{ seconds: number; megabytes: number }> {
  lab.options(options).remove('dist', '.parcel-cache', 'elm-stuff/parcel-elm');
  const start = performance.now();
  const parcel = lab.start('parcel/lib/bin.js', 'build', 'src/index.html', '--config', './ours.parcelrc');
  let megabytes = 0;
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(parcel.pid))), 500);
  const [status] = await once(parcel, 'exit');
  clearInterval(sampler);
  if (status !== 0) throw new Error('The build failed.');
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

async function requestsPerSecond(render: (url: string) => Promise<string>, count: number): Promise<number> {
  const server = await startServer(async ({ url }, response) => response.end(await render(url)));
  const queue = urlsOf(count).values();
  async function client(): Promise<void> {
    for (const url of queue)
      if (!(await (await fetch(server.url + url)).text()).includes('form-'))
        throw new Error(`${url} has no view.`);
  }
  const start = performance.now();
  await Promise.all(range(CLIENTS).map(client));
  server.close();
  return count / ((performance.now() - start) / 1000);
}

/** The peer takes snapshots in tabs of Chromium that stay open. */
async function raceServers(lab: Lab, browser: Browser, rounds: number) {
  const { createRenderer } = createRequire(lab.path('package.json'))('parcel-config-elm/prerender');
  const renderer = createRenderer({ folder: buildInto(lab, 'prerendered', { prerender: [] }) });
  const files = await serveFolder(buildInto(lab, 'empty', {}));
  const tabs = await Promise.all(range(CLIENTS).map(() => browser.newPage()));
  async function snapshot(url: string): Promise<string> {
    const tab = tabs.pop();
    const [, feature, index] = url.split('/');
    await tab.goto(`${files.url}/?${index}#${feature}`);
    return tab.content().finally(() => tabs.push(tab));
  }

  const [ours, peers] = [[], []];
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    ours.push(await requestsPerSecond(renderer.render, REQUESTS));
    peers.push(await requestsPerSecond(snapshot, REQUESTS / 4));
  }
  renderer.close();
  files.close();
  for (const tab of tabs) await tab.close();
  const [our, peer] = [ours, peers].map((each) => median(each.slice(1)));
  return { Ours: our.toFixed(0), Chromium: peer.toFixed(0), Ratio: times(our / peer) };
}

export async function prerendering(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  lab.load(singlePageApp(FEATURES));
  const paints = [];
  for (const [name, options] of Object.entries({ Whole: {}, Lazy: { lazy: ['./src/Features/*.elm'] } })) {
    const empty = buildInto(lab, 'empty', options);
    const prerendered = buildInto(lab, 'prerendered', { ...options, prerender: ['/0'] });
    paints.push({ App: name, ...(await racePaint(browser, empty, prerendered, '/0/', 3 * rounds)) });
  }
  printTable('A first visit on a slow connection, prerendered / empty', paints);
  printTable('Requests a second, from four clients', [await raceServers(lab, browser, rounds)]);

  const builds = [];
  for (const count of [0, 1000, 10_000])
    builds.push({ count, ...(await timeBuild(lab, count ? { prerender: urlsOf(count) } : {})) });
  printTable(
    'A whole build, once for each size',
    builds.map(({ count, seconds, megabytes }) => ({
      URLs: count,
      Seconds: seconds.toFixed(1),
      'Against 1,000': times(seconds / builds[1].seconds),
      'Peak of all processes (MB)': megabytes.toFixed(0),
    })),
  );
}
