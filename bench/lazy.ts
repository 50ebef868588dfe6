import { cpSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { serveFolder } from '../test/support/static-server';
import { startChromium, type Engine } from './engines';
import type { Lab } from './lab';
import { singlePageApp } from './single-page-app';
import { geometricMean, median, percent, printTable, times } from './table';
import { range } from './workload';

const LAZY = { lazy: ['./src/Features/*.elm'] };
const WARM_UP_TURNS = 5;
const TIMED_TURNS = 20;

/** Runs in the page. */
const VISITOR = `
async function visit(id) {
  location.hash = id;
  while (!document.querySelector('.form-' + id)) await new Promise(requestAnimationFrame);
}
const WORK = {
  'Clicks, which only update': () => {
    const button = document.querySelector('button');
    for (let count = 0; count < 20000; count++) button.dispatchEvent(new Event('click'));
  },
  'Typing, which also draws': () => {
    const input = document.querySelectorAll('input')[2];
    for (let count = 0; count < 3000; count++) {
      input.value = 'word ' + (count % 20);
      input.dispatchEvent(new Event('input'));
    }
  },
};`;

/** The gzipped bytes of all that Chromium asks for until it shows the first feature. */
async function firstPage(lab: Lab, browser: Browser): Promise<{ bytes: number; requests: number }> {
  const server = await serveFolder(lab.path('dist'));
  const page = await browser.newPage();
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto(`${server.url}/index.html#0`);
  await page.waitForSelector('.form-0');
  await page.close();
  server.close();
  return { bytes: lab.gzipped(paths), requests: paths.length };
}

/** Leaves the last builds in `whole` and `split`. */
async function measureBuilds(lab: Lab, browser: Browser, features: number, rounds: number) {
  lab.load(singlePageApp(features));
  lab.elmMake(['Site'], 'src/ready.js');
  const seconds = { whole: [], split: [] };
  const loads = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, options] of Object.entries({ whole: {}, split: LAZY })) {
      seconds[name].push(lab.options(options).build('ours', 'src/index.html').seconds);
      loads[name] = await firstPage(lab, browser);
      cpSync(lab.path('dist'), lab.remove(name).path(name), { recursive: true });
    }
  }
  const [whole, split] = [median(seconds.whole), median(seconds.split)];
  return {
    'Lazy modules': features,
    'Whole app': loads['whole'].bytes,
    'First page': `${loads['split'].bytes} (${percent(loads['split'].bytes / loads['whole'].bytes)})`,
    Requests: loads['split'].requests,
    'All chunks too': lab.gzipped(),
    'Build, split / whole (s)': `${split.toFixed(1)} / ${whole.toFixed(1)} (${times(split / whole)})`,
    'Added per module (ms)': (((split - whole) / features) * 1000).toFixed(0),
  };
}

/** For each kind of work, the CPU milliseconds in each page, after every feature has been visited. */
async function race(browser: Browser, urls: string[], features: number): Promise<Map<string, number[]>> {
  const engines: Engine[] = [];
  for (const url of urls) {
    const engine = await startChromium(browser, `${url}/index.html`);
    await engine.evaluate(
      `${VISITOR}\n(async () => { for (let id = ${features - 1}; id >= 0; id--) await visit(id); })()`,
    );
    engines.push(engine);
  }
  const results = new Map<string, number[]>();
  const kinds = String((await engines[0].evaluate('Object.keys(WORK).join(";")')).value).split(';');
  for (const kind of kinds) {
    const timings = engines.map((): number[] => []);
    for (const turn of range(WARM_UP_TURNS + TIMED_TURNS)) {
      for (const index of range(engines.length).map((each) => (each + turn) % engines.length)) {
        const { milliseconds } = await engines[index].evaluate(`WORK[${JSON.stringify(kind)}]()`);
        if (turn >= WARM_UP_TURNS) timings[index].push(milliseconds);
      }
    }
    results.set(kind, timings.map(median));
  }
  for (const engine of engines) await engine.close();
  return results;
}

export async function lazy(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  const rows = [];
  for (const features of [20, 200]) rows.push(await measureBuilds(lab, browser, features, rounds));
  printTable('A single-page app with every feature lazy, in gzipped bytes', rows);

  const [whole, split] = await Promise.all(['whole', 'split'].map((name) => serveFolder(lab.path(name))));
  const races = [];
  for (let round = 0; round < rounds; round++)
    races.push(await race(browser, [whole.url, split.url, whole.url], 200));
  whole.close();
  split.close();
  const ratio = (kind: string, contender: number): string =>
    times(geometricMean(races.map((each) => each.get(kind)[contender] / each.get(kind)[0])));
  printTable(
    'CPU time once every chunk has arrived, against the whole app',
    [...races[0].keys()].map((kind) => ({
      Work: kind,
      Split: ratio(kind, 1),
      'Whole again': ratio(kind, 2),
    })),
  );
}
