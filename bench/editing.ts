import type { Browser, Page } from 'playwright-core';
import { IS_OFFLINE } from '../test/support/elm';
import type { Folder } from '../test/support/folder';
import { BundlerLab } from './bundler-lab';
import { whileServing, type Contender, type Tool } from './dev-server';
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
  // It does the same for every edit, and takes long over it. The median drops the first, cold one.
  if (tool === 'official') return { kinds: KINDS.slice(0, 1), warmUps: 0, editsPerKind: 3 };
  return { kinds: KINDS, warmUps: 2, editsPerKind: 2 * rounds - 1 };
}

/** The median milliseconds of each kind. */
async function timeKinds(lab: Folder, page: Page, { kinds, warmUps, editsPerKind }: Series) {
  const savesOf = (kind: Kind, count: number) =>
    range(count).map((round) => () => toSave(lab, EDITS[kind](round)));
  const saves = [...savesOf(kinds[0], warmUps), ...kinds.flatMap((kind) => savesOf(kind, editsPerKind))];
  const counted = (await timeSaves(lab, page, saves)).slice(warmUps).map(({ ms }) => ms);
  return new Map(kinds.map((kind) => [kind, median(counted.splice(0, editsPerKind))]));
}

type Results = Map<Tool, Map<Kind, number>>;

function cellsOf(results: Results, kind: Kind) {
  const timeOf = (tool: Tool) => results.get(tool).get(kind);
  const beside = (peer: Tool, ...ours: Tool[]) =>
    timeOf(peer) === undefined
      ? ''
      : `${timeOf(peer)} (${ours.map((tool) => times(timeOf(peer) / timeOf(tool))).join(' / ')})`;
  return {
    'parcel-elm': timeOf('ours'),
    Vite: timeOf('Vite'),
    ...(results.has('elm-watch') && {
      'elm-watch (to parcel-elm / to Vite)': beside('elm-watch', 'ours', 'Vite'),
    }),
    official: beside('official', 'ours'),
  };
}

async function compareAt(features: number, contenders: Contender[], browser: Browser, rounds: number) {
  const app = workload(features);
  const rows = [];
  for (const hasDebugger of [true, false]) {
    const results: Results = new Map();
    for (const contender of contenders) {
      const measure = ({ page }) => timeKinds(contender.lab, page, seriesFor(contender.tool, rounds));
      results.set(contender.tool, await whileServing({ ...contender, browser, hasDebugger }, app, measure));
    }
    for (const kind of KINDS)
      rows.push({ Edit: kind, Debugger: hasDebugger ? 'on' : 'off', ...cellsOf(results, kind) });
  }
  printTable(`Edit to screen at ${sizeLabel(app.lines)} lines, in milliseconds`, rows);
}

export async function editing(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  const bundlerLab = new BundlerLab();
  const contenders: Contender[] = [
    { tool: 'ours', lab },
    { tool: 'Vite', lab: bundlerLab },
    { tool: 'official', lab },
  ];
  // elm-watch needs elm/core 1.0.5.
  if (!IS_OFFLINE) contenders.push({ tool: 'elm-watch', lab });
  try {
    for (const features of SIZES) await compareAt(features, contenders, browser, rounds);
  } finally {
    bundlerLab.dispose();
  }
}
