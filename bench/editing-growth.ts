// How the cost of one small edit grows with the app, with the work that follows the page's update.
import type { Browser } from 'playwright-core';
import { cpuSecondsOf, untilIdle } from './cpu-time';
import { whileServing, type Session } from './dev-server';
import { EDITS, timeEdit } from './edits';
import type { Lab } from './lab';
import { median, printTable, sizeLabel, times } from './table';
import { workload } from './workload';

const SIZES = [600, 6000];
/** Elm runs out of memory on a model with ten times as many fields. */
const FEATURES_PER_MAIN = 150;
const WARM_UP_EDITS = 2;

interface Cost {
  ms: number;
  /** Of the server's process, without the compiler. It includes the polling while we wait to see it idle. */
  cpuSeconds: number;
}

async function costOfEdit(lab: Lab, { page, pid }: Session): Promise<Cost> {
  const before = cpuSecondsOf(pid);
  const ms = await timeEdit(lab, page, EDITS['A new body in a leaf']());
  await untilIdle(pid);
  return { ms, cpuSeconds: cpuSecondsOf(pid) - before };
}

async function medianCost(lab: Lab, session: Session, rounds: number): Promise<Cost> {
  await untilIdle(session.pid);
  const costs: Cost[] = [];
  for (let edit = 0; edit < WARM_UP_EDITS + rounds; edit++) costs.push(await costOfEdit(lab, session));
  const medianOf = (measure: keyof Cost) => median(costs.slice(WARM_UP_EDITS).map((cost) => cost[measure]));
  return { ms: medianOf('ms'), cpuSeconds: medianOf('cpuSeconds') };
}

export async function editingGrowth(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  if (process.platform !== 'linux') return console.log("\nThe server's CPU time is measured on Linux only.");
  const results = [];
  for (const features of SIZES) {
    const app = workload(features, features / FEATURES_PER_MAIN);
    const cost = await whileServing({ lab, browser, tool: 'ours', hasDebugger: true }, app, (session) =>
      medianCost(lab, session, rounds),
    );
    results.push({ lines: app.lines, ...cost });
  }
  const [small, large] = results;
  const row = (lines: string, ms: string | number, cpu: string) => ({
    Lines: lines,
    'Edit to screen (ms)': ms,
    "The server's CPU until idle (s)": cpu,
  });
  printTable('A new body in a leaf, under Parcel with the debugger on', [
    ...results.map(({ lines, ms, cpuSeconds }) => row(sizeLabel(lines), ms, cpuSeconds.toFixed(2))),
    row('Ratio', times(large.ms / small.ms), times(large.cpuSeconds / small.cpuSeconds)),
  ]);
}
