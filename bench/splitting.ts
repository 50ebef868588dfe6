import type { Browser } from 'playwright-core';
import { serveFolder } from '../test/support/static-server';
import type { Lab, Peer } from './lab';
import { percent, printTable } from './table';
import { startCode, workload } from './workload';

/** The gzipped bytes of script that each page adds to the browser's cache, visited in order. */
async function visit(lab: Lab, browser: Browser, mains: string[]): Promise<number[]> {
  const server = await serveFolder(lab.path('dist'));
  const page = await browser.newPage();
  const cached = new Set<string>();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && cached.add(new URL(request.url()).pathname),
  );
  const totals = [0];
  for (const name of mains) {
    await page.goto(`${server.url}/${name}.html`);
    await page.waitForSelector(`h1:text("${name}")`);
    totals.push(lab.gzipped([...cached]));
  }
  await page.close();
  server.close();
  return mains.map((_, index) => totals[index + 1] - totals[index]);
}

export async function splitting(lab: Lab, browser: Browser): Promise<void> {
  const { files, mains } = workload(60);
  const group = `./App0.elm?${mains
    .slice(1)
    .map((name) => `with=./${name}.elm`)
    .join('&')}`;
  const oneBundle = Object.fromEntries(
    mains.map((name) => [`src/${name}.js`, `import { Elm } from '${group}';\n${startCode(name)}`]),
  );
  const declared = { extraSources: { './src/App0.elm': ['./src/App*.elm'] } };
  const setups: [string, Peer, object, object][] = [
    ['official, separate imports', 'official', {}, {}],
    ['official, one bundle', 'official', oneBundle, {}],
    ['parcel-elm, split', 'ours', {}, { bundles: { pages: ['./src/App*.elm'] } }],
    ['parcel-elm, one bundle', 'ours', oneBundle, {}],
    ['parcel-elm, one bundle of a declared group', 'ours', oneBundle, declared],
  ];
  const rows = [];
  let baseline: number;
  for (const [name, peer, changes, options] of setups) {
    lab.load({ ...files, ...changes }, options);
    // The official transformer races on a cold cache.
    lab.elmMake(mains, 'src/ready.js');
    lab.build(peer, 'src/App*.html');
    const [first, ...later] = await visit(lab, browser, mains);
    const laterPage = Math.round(later.reduce((a, b) => a + b) / later.length);
    baseline ??= laterPage;
    rows.push({
      Setup: name,
      'First page': first,
      'Each later page': `${laterPage} (${percent(laterPage / baseline)})`,
      Site: lab.gzipped(),
    });
  }
  printTable('Four pages, in gzipped bytes of JavaScript', rows);
}
