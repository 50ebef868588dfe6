// unplugin-elm beside vite-plugin-elm, and beside elm-webpack-loader with elm-hot.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { serveFolder } from '../test/support/static-server';
import { BundlerLab, type BundlerName, type Side } from './bundler-lab';
import { openApp } from './dev-server';
import { EDITS, timeEdit, type Edit } from './edits';
import { median, percent, printTable, sizeLabel, times } from './table';
import { range, workload } from './workload';

const SIDES: Side[] = ['ours', 'peer'];
const WARM_UP_EDITS = 2;
const PAUSE_MS = 3000;

interface Setting {
  lab: BundlerLab;
  browser: Browser;
  rounds: number;
  edit: Edit;
}

function timeEdits(
  { lab, browser, rounds, edit }: Setting,
  bundler: BundlerName,
  side: Side,
): Promise<number> {
  return lab.whileServing(bundler, side, async (url) => {
    const page = await openApp(browser, url, true);
    const timings = [];
    for (let round = 0; round < WARM_UP_EDITS + 2 * rounds - 1; round++) {
      await sleep(PAUSE_MS);
      timings.push(await timeEdit(lab, page, edit));
    }
    await page.close();
    return median(timings.slice(WARM_UP_EDITS));
  });
}

/** Figures count only for a build that works. */
async function checkThatItRuns({ lab, browser }: Setting): Promise<void> {
  const server = await serveFolder(lab.path('dist'));
  await (await openApp(browser, server.url, false)).close();
  server.close();
}

export async function compare(setting: Setting, bundler: BundlerName): Promise<Record<string, string>> {
  const edits = [];
  for (const side of SIDES) edits.push(await timeEdits(setting, bundler, side));
  const runs = [];
  for (const round of range(setting.rounds)) {
    for (const side of SIDES) {
      runs.push({ side, ...setting.lab.build(bundler, side) });
      if (round === 0) await checkThatItRuns(setting);
    }
  }
  const [seconds, bytes] = ['seconds', 'bytes'].map((measure) =>
    SIDES.map((side) => median(runs.filter((run) => run.side === side).map((run) => run[measure]))),
  );
  return {
    Bundler: bundler,
    'Edit to screen (ms)': `${edits.join(' / ')} (${times(edits[1] / edits[0])})`,
    'Production build (s)': `${seconds.map((each) => each.toFixed(1)).join(' / ')} (${times(seconds[1] / seconds[0])})`,
    'Gzipped (bytes)': `${bytes.join(' / ')} (${percent(bytes[0] / bytes[1])})`,
  };
}

export async function bundlers(browser: Browser, rounds: number): Promise<void> {
  const lab = new BundlerLab();
  try {
    const { files, mains, lines } = workload(600);
    lab.write(files).configure(mains.map((name) => `src/${name}.elm`));
    const setting = { lab, browser, rounds, edit: EDITS['A new body in a leaf']() };
    const rows = [await compare(setting, 'Vite'), await compare(setting, 'webpack')];
    printTable(`At ${sizeLabel(lines)} lines, as unplugin-elm / peer`, rows);
  } finally {
    lab.dispose();
  }
}
