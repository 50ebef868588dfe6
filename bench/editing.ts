import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { TOOLS, whileServing, type Tool } from './dev-server';
import { EDITS, timeEdit, type Kind } from './edits';
import type { Lab } from './lab';
import { median, printTable, sizeLabel, times } from './table';
import { workload } from './workload';

const WARM_UP_EDITS = 2;

/** A pause lets a tool finish what it does after the page has updated, as it would while a person types. */
const SIZES = [
  { features: 60, pauseMs: 1000 },
  { features: 600, pauseMs: 3000 },
];

const KINDS = Object.keys(EDITS) as Kind[];

/** The official transformer does the same for every edit, and takes long over it. */
function kindsFor(tool: Tool): Kind[] {
  return tool === 'official' ? KINDS.slice(0, 1) : KINDS;
}

async function timeKinds(lab: Lab, page: Page, kinds: Kind[], count: number, pauseMs: number) {
  const time = async (kind: Kind, round: number) => {
    await sleep(pauseMs);
    return timeEdit(lab, page, EDITS[kind](round));
  };
  for (let round = 0; round < WARM_UP_EDITS; round++) await time(kinds[0], round);
  const medians = new Map<Kind, number>();
  for (const kind of kinds) {
    const timings = [];
    for (let round = 0; round < count; round++) timings.push(await time(kind, round));
    medians.set(kind, median(timings));
  }
  return medians;
}

export async function editing(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  for (const { features, pauseMs } of SIZES) {
    const app = workload(features);
    const rows = [];
    for (const hasDebugger of [true, false]) {
      const results = new Map<Tool, Map<Kind, number>>();
      for (const tool of TOOLS) {
        const measure = ({ page }) => timeKinds(lab, page, kindsFor(tool), 2 * rounds - 1, pauseMs);
        results.set(tool, await whileServing({ lab, browser, tool, hasDebugger }, app, measure));
      }
      for (const kind of KINDS) {
        const ours = results.get('ours').get(kind);
        const peers = TOOLS.slice(1).map((tool) => {
          const time = results.get(tool).get(kind);
          return [tool, time === undefined ? '' : `${time} (${times(time / ours)})`];
        });
        rows.push({
          Edit: kind,
          Debugger: hasDebugger ? 'on' : 'off',
          'parcel-elm': ours,
          ...Object.fromEntries(peers),
        });
      }
    }
    printTable(`Edit to screen at ${sizeLabel(app.lines)} lines, in milliseconds`, rows);
  }
}
