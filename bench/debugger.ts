// What the debugger adds to `init` and to a message while its window is closed, as the model grows.
import type { Browser } from 'playwright-core';
import { debuggedApp, elmsScript, ourScript, PAGE_SCRIPT } from '../test/support/debugger/builds';
import { median, printTable, times } from './table';

const CONTENDERS = ['ours', 'elms', 'none'] as const;
const KINDS = { list: 'List', array: 'Array', dict: 'Dict' };
const SIZES = [10, 1000, 100_000, 1_000_000];

/** In microseconds. Nothing if the stack overflowed. */
type Cost = { init: number; message: number } | undefined;

/** A message holds the new model, and is followed by a frame. Each step is repeated for 200 ms, or 20,000 times. */
const MEASURING = `window.measure = (build, kind, size) => {
  const model = { count: 0, items: numbers(kind, size) };
  const microseconds = (step) => {
    const start = performance.now();
    let count = 0;
    do step(++count); while (count < 20000 && performance.now() - start < 200);
    return ((performance.now() - start) * 1000) / count;
  };
  try {
    const app = new Debugged(build, model);
    const message = microseconds((count) => app.send({ ...model, count }));
    return { message, init: microseconds(() => new Debugged(build, model).root.remove()) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
};`;

async function measure(browser: Browser, script: string, ...args: (string | number)[]): Promise<Cost> {
  const page = await browser.newPage();
  try {
    for (const content of [PAGE_SCRIPT, MEASURING, script]) await page.addScriptTag({ content });
    return await page.evaluate(`measure(...${JSON.stringify(args)})`);
  } finally {
    await page.close();
  }
}

function cellsFor(step: keyof Cost, costs: Record<string, Cost[]>): Record<string, string> {
  const [ours, elms, none] = CONTENDERS.map((name) => median(costs[name].map((cost) => cost?.[step] ?? NaN)));
  if (Number.isNaN(ours)) throw new Error('Our debugger overflowed the stack.');
  return {
    'Ours (µs)': ours.toFixed(1),
    'Ours against no debugger': times(ours / none),
    "Elm's debugger against ours": Number.isNaN(elms) ? 'overflows' : times(elms / ours),
  };
}

export async function debuggerCost(browser: Browser, rounds: number): Promise<void> {
  const app = debuggedApp();
  const scripts = {
    ours: await ourScript(app, 'ours'),
    elms: elmsScript(app, 'elms', '--debug'),
    none: elmsScript(app, 'none'),
  };
  app.dispose();
  const rows: { Model: string; costs: Record<string, Cost[]> }[] = [];
  for (const [kind, name] of Object.entries(KINDS)) {
    for (const size of SIZES) {
      const costs = { ours: [], elms: [], none: [] };
      for (let round = 0; round < rounds; round++)
        for (const build of CONTENDERS)
          costs[build].push(await measure(browser, scripts[build], build, kind, size));
      rows.push({ Model: `${name} of ${size.toLocaleString('en')}`, costs });
    }
  }
  for (const [step, title] of [
    ['message', 'A message'],
    ['init', 'Starting an app'],
  ] as const)
    printTable(
      `${title}, while the debugger's window is closed`,
      rows.map(({ Model, costs }) => ({ Model, ...cellsFor(step, costs) })),
    );
}
