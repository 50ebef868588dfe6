import type { Browser, Page } from 'playwright-core';
import { IS_OFFLINE } from '../test/support/elm';
import type { Folder } from '../test/support/folder';
import { BundlerLab } from './bundler-lab';
import { whileServing, type Contender, type Tool } from './dev-server';
import { timeSaves } from './edit-to-screen';
import { EDITS, toSave, type Kind } from './edits';
import { Lab } from './lab';
import { median, printTable, sizeLabel, times } from './table';
import { range, workload, type Workload } from './workload';

const SIZES = [60, 600];
const KINDS = Object.keys(EDITS) as Kind[];
const WARM_UP_EDITS = 2;
/** It does the same for every edit, and takes long over it. The median drops the first, cold one. */
const OFFICIAL_EDITS = 3;

/** The median milliseconds of one kind. */
async function timeKind(lab: Folder, page: Page, kind: Kind, warmUps: number, counted: number) {
  const saves = range(warmUps + counted).map((round) => () => toSave(lab, EDITS[kind](round)));
  return median((await timeSaves(lab, page, saves)).slice(warmUps).map(({ ms }) => ms));
}

type Results = Map<Tool, Map<Kind, number>>;

interface Race {
  app: Workload;
  browser: Browser;
  hasDebugger: boolean;
}

/** Gives the work one page for each contender, in their order. */
function whileServingAll(
  contenders: Contender[],
  race: Race,
  work: (pages: Page[]) => Promise<Results>,
): Promise<Results> {
  if (contenders.length === 0) return work([]);
  const [first, ...others] = contenders;
  const { app, browser, hasDebugger } = race;
  return whileServing({ ...first, browser, hasDebugger }, app, ({ page }) =>
    whileServingAll(others, race, (pages) => work([page, ...pages])),
  );
}

/** The servers take turns at each kind, since a machine's speed drifts within minutes. */
async function timeInTurns(contenders: Contender[], pages: Page[], rounds: number): Promise<Results> {
  const results: Results = new Map(contenders.map(({ tool }) => [tool, new Map()]));
  for (const kind of KINDS) {
    for (const [index, { tool, lab }] of contenders.entries())
      results.get(tool).set(kind, await timeKind(lab, pages[index], kind, WARM_UP_EDITS, 2 * rounds - 1));
  }
  return results;
}

async function timeOfficial(lab: Lab, { app, browser, hasDebugger }: Race): Promise<Map<Kind, number>> {
  const ms = await whileServing({ tool: 'official', lab, browser, hasDebugger }, app, ({ page }) =>
    timeKind(lab, page, KINDS[0], 0, OFFICIAL_EDITS),
  );
  return new Map([[KINDS[0], ms]]);
}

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

export async function editing(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  const others: Contender[] = [{ tool: 'Vite', lab: new BundlerLab() }];
  // elm-watch needs elm/core 1.0.5.
  if (!IS_OFFLINE) others.push({ tool: 'elm-watch', lab: new Lab() });
  const contenders: Contender[] = [{ tool: 'ours', lab }, ...others];
  try {
    for (const features of SIZES) {
      const app = workload(features);
      const rows = [];
      for (const hasDebugger of [true, false]) {
        const race = { app, browser, hasDebugger };
        const results = await whileServingAll(contenders, race, (pages) =>
          timeInTurns(contenders, pages, rounds),
        );
        results.set('official', await timeOfficial(lab, race));
        for (const kind of KINDS)
          rows.push({ Edit: kind, Debugger: hasDebugger ? 'on' : 'off', ...cellsOf(results, kind) });
      }
      printTable(`Edit to screen at ${sizeLabel(app.lines)} lines, in milliseconds`, rows);
    }
  } finally {
    for (const other of others) other.lab.dispose();
  }
}
