import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { whileServing, type Session } from './dev-server';
import { EDITS, timeEdit, type Kind } from './edits';
import type { Lab } from './lab';
import { median, printTable, sizeLabel } from './table';
import { workload } from './workload';

const FEATURES = 60;
const EDITS_PER_STRETCH = 100;
const STRETCHES = 3;

/** New fields, messages and modules would make the app grow, and that could not be told from a leak. */
const KINDS: Kind[] = [
  'A new body in a leaf',
  'A new body in another leaf each time',
  'A leaf exposes a new value',
  'A new body in the module that holds main',
  'A new body in a module that all import',
];

/** Of all threads. Linux alone tells it apart from mapped files, such as Parcel's cache. */
function megabytesOf(pid: number): number {
  return Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
}

/** For each stretch of edits of these kinds in turn, the median of the memory after each. */
async function editMany(lab: Lab, { page, pid }: Session): Promise<number[]> {
  const kinds = KINDS.map((kind) => EDITS[kind]);
  const medians = [];
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    const samples = [];
    for (let edit = 0; edit < EDITS_PER_STRETCH; edit++) {
      const round = Math.floor((stretch * EDITS_PER_STRETCH + edit) / kinds.length);
      const kind = kinds[edit % kinds.length];
      await timeEdit(
        lab,
        page,
        kind(kind === EDITS['A leaf exposes a new value'] ? round : round % (FEATURES - 1)),
      );
      samples.push(megabytesOf(pid));
    }
    medians.push(median(samples));
  }
  return medians;
}

export async function memory(lab: Lab, browser: Browser): Promise<void> {
  if (process.platform !== 'linux') return console.log('\nMemory is measured on Linux only.');
  const app = workload(FEATURES);
  const rows = [];
  for (const tool of ['ours', 'official'] as const) {
    const medians = await whileServing({ lab, browser, tool, hasDebugger: true }, app, (session) =>
      editMany(lab, session),
    );
    const cells = medians.map((value, index) => [
      `Edits ${index * EDITS_PER_STRETCH + 1} to ${(index + 1) * EDITS_PER_STRETCH}`,
      value.toFixed(0),
    ]);
    rows.push({ Tool: tool === 'ours' ? 'parcel-elm' : tool, ...Object.fromEntries(cells) });
  }
  printTable(`The development server's memory at ${sizeLabel(app.lines)} lines, in MB`, rows);
}
