// How soon a page paints and answers on a slow phone, with and without prerendering.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import type { Browser } from 'playwright-core';
import { startServer } from '../test/support/static-server';
import { median, times } from './table';

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const CPU_SLOWDOWN = 4;

/** Runs in the page. The app counts as interactive after the frame in which it first listens to an element. */
const PROBE = `{
  window.painted = new Promise((resolve) =>
    new PerformanceObserver((list) => list.getEntriesByName('first-contentful-paint').forEach(({ startTime }) => resolve(startTime)))
      .observe({ type: 'paint', buffered: true }));
  window.interactive = new Promise((resolve) => {
    Element.prototype.addEventListener = function (...args) {
      delete Element.prototype.addEventListener;
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      this.addEventListener(...args);
    };
  });
}`;

/** A static host that compresses, and answers other pages with index.html. */
function host(folder: string) {
  const compressed = new Map<string, Buffer>();
  return startServer(({ url }, response) => {
    const path = join(folder, new URL(url, 'http://localhost').pathname);
    const choices = [path, join(path, 'index.html'), ...(extname(path) ? [] : [join(folder, 'index.html')])];
    const file = choices.find((each) => existsSync(each) && statSync(each).isFile());
    if (!file) return response.writeHead(404).end();
    if (!compressed.has(file)) compressed.set(file, gzipSync(readFileSync(file)));
    const headers = { 'content-type': lookup(file) ?? 'text/plain', 'content-encoding': 'gzip' };
    return response.writeHead(200, headers).end(compressed.get(file));
  });
}

async function visit(browser: Browser, url: string): Promise<[painted: number, interactive: number]> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(PROBE);
  await page.goto(url);
  const moments = await page.evaluate<[number, number]>('Promise.all([painted, interactive])');
  await page.close();
  return moments;
}

/** The cells of a table's row, from first visits to two builds in turns. The first turn only warms up. */
export async function racePaint(
  browser: Browser,
  empty: string,
  prerendered: string,
  path: string,
  turns: number,
) {
  const servers = await Promise.all([empty, prerendered].map(host));
  const visits: number[][][] = [[], []];
  for (let turn = 0; turn <= turns; turn++)
    for (const side of [turn % 2, 1 - (turn % 2)])
      visits[side].push(await visit(browser, servers[side].url + path));
  for (const server of servers) server.close();
  const cell = (moment: number): string => {
    const [without, ours] = visits.map((each) => median(each.slice(1).map((moments) => moments[moment])));
    return `${ours.toFixed(0)} / ${without.toFixed(0)} (${times(ours / without)})`;
  };
  return { 'First paint (ms)': cell(0), 'Interactive (ms)': cell(1) };
}
