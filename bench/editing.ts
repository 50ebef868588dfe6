import type { Browser, Page } from 'playwright-core';
import type { Folder } from '../test/support/folder';
import { TOOLS, whileServing, type Tool } from './dev-server';
import { timeSaves } from './edit-to-screen';
import { EDITS, toSave, type Kind } from './edits';
import type { Lab } from './lab';
import { median, printTable, sizeLabel, times } from './table';
import { range, workload } from './workload';

const SIZES = [60, 600];
const KINDS = Object.keys(EDITS) as Kind[];

interface Series {
  kinds: Kind[];
  warmUps: number;
  editsPerKind: number;
}

function seriesFor(tool: Tool, rounds: number): Series {
  return { kinds: tool === 'official' ? KINDS.slice(0, 1) : KINDS, warmUps: 2, editsPerKind: 2 * rounds - 1 };
}

/** The median milliseconds of each kind. */
async function timeKinds(lab: Folder, page: Page, { kinds, warmUps, editsPerKind }: Series) {
  const savesOf = (kind: Kind, count: number) =>
    range(count).map((round) => () => toSave(lab, EDITS[kind](round)));
  const saves = [...savesOf(kinds[0], warmUps), ...kinds.flatMap((kind) => savesOf(kind, editsPerKind))];
  const counted = (await timeSaves(lab, page, saves)).slice(warmUps).map(({ ms }) => ms);
  return new Map(kinds.map((kind) => [kind, median(counted.splice(0, editsPerKind))]));
}

export async function editing(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  for (const features of SIZES) {
    const app = workload(features);
    const rows = [];
    for (const hasDebugger of [true, false]) {
      const results = new Map<Tool, Map<Kind, number>>();
      for (const tool of TOOLS) {
        const measure = ({ page }) => timeKinds(lab, page, seriesFor(tool, rounds));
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
