// Ten times the app may cost at most twelve times the time, memory and output. The run fails if it costs more.
import { statSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import type { Files } from '../test/support/folder';
import { EVERY_PAGE, manyPages } from '../test/support/many-pages';
import { serveFolder } from '../test/support/static-server';
import { constantChain } from './constant-chain';
import { OverMemoryCap, type Lab } from './lab';
import { median, printTable, times } from './table';
import { range } from './workload';

const MAX_RATIO = 12;
const MAX_MEGABYTES = 4096;

interface Workload {
  name: string;
  /** The smaller of the two. */
  size: number;
  files(size: number): Files;
  /** A fragment of the URL, and what the built page must show there. */
  visit(size: number): [fragment: string, text: string];
}

const WORKLOADS: Workload[] = [
  {
    name: 'Lazy pages',
    size: 600,
    files: manyPages,
    visit: (size) => [`${size - 1}`, `Page ${size - 1} counts`],
  },
  { name: 'Constants in a chain', size: 100, files: constantChain, visit: (size) => ['', `Links: ${size}`] },
];

/** The compiler's time is not ours, so it has no limit. The builds find its cache warm. */
const COMPILER_COLUMN = 'Cold `elm make` (s)';

async function expectToShow(lab: Lab, browser: Browser, [fragment, text]: [string, string]): Promise<void> {
  const server = await serveFolder(lab.path('dist'));
  const page = await browser.newPage();
  try {
    await page.goto(`${server.url}/index.html#${fragment}`);
    await page.getByText(text).waitFor();
  } finally {
    await page.close();
    server.close();
  }
}

async function measure(lab: Lab, browser: Browser, workload: Workload, size: number, rounds: number) {
  lab.load(workload.files(size), EVERY_PAGE);
  const compilerSeconds = lab.elmMake(['Main'], 'src/ready.js');
  const costs = range(rounds).map(() => lab.buildUnderCap(MAX_MEGABYTES, 'src/index.html'));
  await expectToShow(lab, browser, workload.visit(size));
  const bytes = lab.list('dist').reduce((sum, file) => sum + statSync(lab.path('dist', file)).size, 0);
  return {
    'Build (s)': median(costs.map(({ seconds }) => seconds)),
    'CPU (s)': median(costs.map(({ cpuSeconds }) => cpuSeconds)),
    'Peak memory (MB)': median(costs.map(({ megabytes }) => megabytes)),
    'Output with maps (kB)': bytes / 1000,
    [COMPILER_COLUMN]: compilerSeconds,
  };
}

/** Prints a table, and gives what went beyond the limit. */
async function compare(lab: Lab, browser: Browser, workload: Workload, rounds: number): Promise<string[]> {
  const { name, size } = workload;
  const small = await measure(lab, browser, workload, size, rounds);
  // Once, since it takes minutes.
  const large = await measure(lab, browser, workload, size * 10, 1);
  const columns = Object.keys(small);
  const ratioOf = (column: string): number => large[column] / small[column];
  const row = (label: string | number, cell: (column: string) => string) => ({
    [name]: label,
    ...Object.fromEntries(columns.map((column) => [column, cell(column)])),
  });
  const figure = (value: number): string => value.toFixed(value < 100 ? 1 : 0);
  printTable(`${name}, built under a cap of ${MAX_MEGABYTES} MB`, [
    row(size, (column) => figure(small[column])),
    row(size * 10, (column) => figure(large[column])),
    row('Ratio', (column) => times(ratioOf(column))),
  ]);
  return columns
    .filter((column) => column !== COMPILER_COLUMN && ratioOf(column) > MAX_RATIO)
    .map((column) => `${column} grew more than ${MAX_RATIO} times.`);
}

export async function growth(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  for (const workload of WORKLOADS) {
    const failures = await compare(lab, browser, workload, rounds).catch((error) => {
      if (error instanceof OverMemoryCap) return [error.message];
      throw error;
    });
    for (const failure of failures) console.error(`\nFAILED: ${workload.name}: ${failure}`);
    if (failures.length > 0) process.exitCode = 1;
  }
}
