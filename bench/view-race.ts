// Times several bundles of one app in views/, in turns, each in a fresh page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { startServer } from '../test/support/static-server';
import { startChromium, type Engine } from './engines';
import { rotated } from './race';
import type { Timings } from './ratios';
import { median } from './table';
import { range } from './workload';

/** A lap goes through all steps of the app. */
const WARM_UP_LAPS = 3;
const TIMED_LAPS = 9;
/** About how long each contender runs in one turn of one step. */
const TURN_MS = 8;

interface Step {
  name: string;
  /** How many turns it gets in a timed lap. */
  turns: number;
}

/** The body is hidden, so that no page's layout or paint competes with the page that is being timed. */
const PAGE = '<!doctype html><link rel="icon" href="data:,"><body hidden><div id="app"></div></body>';

/** The last two make `performance.now()` count in steps of 5 microseconds, not 100. */
const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export const serveEmptyPage = () => startServer((_, response) => response.writeHead(200, HEADERS).end(PAGE));

/** Code for the empty page that starts the app, and gives its steps as JSON. */
export function startingCode(app: string, bundle: string): string {
  const scripts = ['view-driver.js', 'view-steps.js'].map((name) =>
    readFileSync(join(import.meta.dirname, name), 'utf8'),
  );
  return [...scripts, `loadApp(${JSON.stringify(app)}, ${JSON.stringify(bundle)})`].join('\n');
}

async function checkAgreement(pages: Map<string, Engine>, step: string): Promise<void> {
  const [first] = pages.keys();
  let expected: string;
  for (const [name, page] of pages) {
    const contents = (await page.evaluate('pageContents()')).value as string;
    expected ??= contents;
    if (contents === expected) continue;
    const place = range(contents.length + 1).find((index) => contents[index] !== expected[index]);
    const excerpt = (text: string) => text.slice(Math.max(0, place - 80), place + 80);
    throw new Error(
      `The contenders disagree after "${step}".\n${first}: ${excerpt(expected)}\n${name}: ${excerpt(contents)}`,
    );
  }
}

/** The milliseconds of each page in one turn. Another page goes first each time. */
async function takeTurn(engines: Engine[], step: Step, turn: number): Promise<number[]> {
  const milliseconds: number[] = [];
  for (const index of rotated(range(engines.length), turn)) {
    const { value } = await engines[index].evaluate(`takeTurn(${JSON.stringify(step.name)}, ${TURN_MS})`);
    milliseconds[index] = value as number;
  }
  return milliseconds;
}

/** A machine's speed drifts from one second to the next, so each page is compared with the first in the same turn. */
function typicalTimes(turns: number[][]): number[] {
  const ofFirst = median(turns.map(([first]) => first));
  return turns[0].map((_, index) => ofFirst * median(turns.map((turn) => turn[index] / turn[0])));
}

async function timeInTurns(pages: Map<string, Engine>, steps: Step[]): Promise<Timings> {
  const engines = [...pages.values()];
  const turnsByStep = steps.map((): number[][] => []);
  const laps = range(WARM_UP_LAPS + TIMED_LAPS);
  for (const lap of laps) {
    const isWarmUp = lap < WARM_UP_LAPS;
    for (const [position, step] of steps.entries()) {
      const turns = turnsByStep[position];
      if (isWarmUp) await takeTurn(engines, step, lap);
      else
        for (let count = 0; count < step.turns; count++)
          turns.push(await takeTurn(engines, step, turns.length));
      // The check leaves garbage, so the timed laps go without it, but for the last.
      if (isWarmUp || lap === laps.at(-1)) await checkAgreement(pages, step.name);
    }
  }
  return turnsByStep.map(typicalTimes);
}

/** For each step of the app, the milliseconds of script that it takes in each bundle. */
export async function raceViews(
  browser: Browser,
  app: string,
  bundles: Record<string, string>,
): Promise<{ steps: string[]; timings: Timings }> {
  const server = await serveEmptyPage();
  const pages = new Map<string, Engine>();
  try {
    let steps: Step[];
    for (const [name, bundle] of Object.entries(bundles)) {
      const page = await startChromium(browser, server.url);
      pages.set(name, page);
      steps = JSON.parse((await page.evaluate(startingCode(app, bundle))).value as string);
    }
    return { steps: steps.map(({ name }) => name), timings: await timeInTurns(pages, steps) };
  } finally {
    for (const page of pages.values()) await page.close();
    server.close();
  }
}
