import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { page } from '../test/support/elm-sources';
import { installedTool } from '../test/support/tools';
import { startChromium, startNode, type Engine } from './engines';
import type { Lab } from './lab';
import { race } from './race';
import { geometricMean, median, printTable, times } from './table';
import { range } from './workload';

const WORKLOADS = [
  'Records',
  'Lists',
  'Dict and Set',
  'Arrays',
  'Parser',
  'JSON',
  'Equality',
  'Strings',
  'Views',
];

/** Each ratio, as the contender that is divided and the one that divides. */
const COLUMNS = {
  'Ours against plain': ['plain', 'ours'],
  'Level 2 against plain': ['plain', 'level2'],
  'Ours against level 2': ['level2', 'ours'],
  'Plain against plain': ['plain', 'plainAgain'],
};

type Bundles = Record<'plain' | 'plainAgain' | 'level2' | 'ours', string>;

function workloadSources(): Record<string, Buffer> {
  const folder = join(import.meta.dirname, 'workloads');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.elm'),
  );
  return Object.fromEntries(names.map((name) => [`src/${name}`, readFileSync(join(folder, name))]));
}

/** Parcel minifies every contender alike. */
async function buildContenders(lab: Lab): Promise<Bundles> {
  lab.load({ ...workloadSources(), 'src/index.html': page() });
  const bundle = (entry: string): string => {
    lab.write({ 'src/index.js': entry }).build('ours', 'src/index.html');
    return lab.read(`dist/${lab.scripts()[0]}`);
  };
  lab.elmMake(['Main'], 'src/plain.js');
  const tool = join(installedTool('elm-optimize-level-2@0.4.0'), 'node_modules/elm-optimize-level-2');
  const usesO3 = true;
  lab.write({
    'src/level2.js': await createRequire(import.meta.url)(tool).transform(lab.read('src/plain.js'), usesO3),
  });
  const plain = bundle("started(require('./plain.js').Elm);");
  return {
    plain,
    plainAgain: plain,
    level2: bundle("started(require('./level2.js').Elm);"),
    ours: bundle("import { Elm } from './Main.elm';\nstarted(Elm);"),
  };
}

/** The median, and in brackets the range of the middle half. */
function withSpread(ratios: number[]): string {
  const sorted = ratios.toSorted((a, b) => a - b);
  const quarter = Math.floor(sorted.length / 4);
  return `${times(median(sorted))} (${sorted[quarter].toFixed(2)}–${sorted.at(-1 - quarter).toFixed(2)})`;
}

async function compareRunning(
  title: string,
  start: () => Promise<Engine>,
  bundles: Bundles,
  workloads: string[],
  raceCount: number,
): Promise<void> {
  const names = Object.keys(bundles);
  const races: number[][][] = [];
  while (races.length < raceCount) races.push(await race(start, Object.values(bundles), workloads));
  /** A row for some workloads, from the geometric mean of their ratios in each race. */
  const row = (label: string, positions: number[]) => {
    const cells = Object.entries(COLUMNS).map(([column, [slow, fast]]) => {
      const ratioOf = (timing: number[]) => timing[names.indexOf(slow)] / timing[names.indexOf(fast)];
      const ratios = races.map((each) => geometricMean(positions.map((position) => ratioOf(each[position]))));
      return [column, withSpread(ratios)];
    });
    return { Workload: label, ...Object.fromEntries(cells) };
  };
  const rows = workloads.map((workload, position) => row(workload, [position]));
  printTable(title, [...rows, row('Geometric mean', range(workloads.length))]);
}

export async function running(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  const bundles = await buildContenders(lab);
  const raceCount = 3 * rounds;
  await compareRunning('Running compiled code on Node', startNode, bundles, WORKLOADS, raceCount);
  await compareRunning(
    'Running compiled code on Chromium',
    () => startChromium(browser),
    bundles,
    WORKLOADS,
    raceCount,
  );
}
