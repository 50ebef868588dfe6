import type { Browser } from 'playwright-core';
import { serveFolder } from '../test/support/static-server';
import { PEERS, type Lab } from './lab';
import { median, percent, printTable, sizeLabel, times } from './table';
import { range, startCode, workload } from './workload';

/** What no plugin can avoid: `elm make`, and Parcel on the JavaScript that it writes. */
function floor(lab: Lab, mains: string[]): number {
  lab.write({
    'src/floor.js': `const { Elm } = require('./ready.js');\n${mains.map(startCode).join('')}`,
    'src/floor.html': lab.read('src/index.html').replace('index.js', 'floor.js'),
  });
  return lab.elmMake(mains, 'src/ready.js') + lab.build('official', 'src/floor.html').seconds;
}

/** Figures count only for a build that works. */
async function checkThatItRuns(lab: Lab, browser: Browser, mains: string[]): Promise<void> {
  const server = await serveFolder(lab.path('dist'));
  const page = await browser.newPage();
  await page.goto(server.url);
  for (const name of mains) await page.waitForSelector(`h1:text("${name}")`);
  await page.close();
  server.close();
}

export async function production(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  const rows = [];
  for (const features of [4, 60, 600]) {
    const { files, mains, lines } = workload(features);
    lab.load(files);
    lab.elmMake(mains, 'src/ready.js');
    lab.build('ours', 'src/index.html');
    await checkThatItRuns(lab, browser, mains);
    const runs = range(rounds).map(() => {
      const [ours, official] = PEERS.map((peer) => ({
        ...lab.build(peer, 'src/index.html'),
        bytes: lab.gzipped(),
      }));
      return { ours, official, floor: floor(lab, mains) };
    });
    const [seconds, megabytes, bytes] = ['seconds', 'megabytes', 'bytes'].map((measure) =>
      PEERS.map((peer) => median(runs.map((run) => run[peer][measure]))),
    );
    rows.push({
      Lines: sizeLabel(lines),
      'Time (s)': seconds.map((each) => each.toFixed(1)).join(' / '),
      Speed: times(seconds[1] / seconds[0]),
      'Floor (s)': median(runs.map((run) => run.floor)).toFixed(1),
      'Peak memory (MB)': `${megabytes.map(Math.round).join(' / ')} (${percent(megabytes[0] / megabytes[1])})`,
      'Gzipped (bytes)': `${bytes.join(' / ')} (${percent(bytes[0] / bytes[1])})`,
    });
  }
  printTable('Production builds, as parcel-elm / official', rows);
}
