// Drives our build and that of `elm make --optimize` in the same way, and compares what happens.
import { cpSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { open, type Tab } from '../browser';
import { page } from '../elm-sources';
import type { Folder } from '../folder';
import { IS_FORK } from '../forks';
import { compileRaw } from '../raw-build';
import { serveFolder } from '../static-server';
import type { Run, Trace } from './page/drive';
import { firstDifference, traceText } from './traces';

const KEEP_IN = process.env.PARCEL_ELM_TEST_KEEP;
const MOST_STARTS = 25;

function bundledDriver(): string {
  const entryPoints = [join(import.meta.dirname, 'page/drive.ts')];
  return buildSync({ entryPoints, bundle: true, write: false, target: 'es2022' }).outputFiles[0].text;
}

/** If the test fails, its sources, both builds and the traces are copied to PARCEL_ELM_TEST_KEEP. */
export function keepOnFailure(app: Folder): Folder {
  // These hooks run in reverse, so the project is still there.
  onTestFinished(({ task }) => {
    if (!KEEP_IN || task.result?.state !== 'fail') return;
    const folder = resolve(KEEP_IN, task.name.replace(/\W+/g, '-'));
    rmSync(folder, { recursive: true, force: true });
    for (const name of ['elm.json', 'src', 'dist'].filter((each) => app.exists(each)))
      cpSync(app.path(name), join(folder, name), { recursive: true });
  });
  return app;
}

/** Our build must be in dist, with an index.html that sets `window.Elm`. Gives the traces, which both builds made. */
export async function expectSameTraces(app: Folder, runs: Run[]): Promise<{ traces: Trace[]; tab: Tab }> {
  const files = new Set(runs.flatMap(({ mains }) => mains.map((name) => `src/${name}.elm`)));
  compileRaw(app, 'dist/plain.js', '--optimize', ...files);
  app.write({ 'dist/plain.html': page('./plain.js').replace('type="module" ', ''), 'dist/empty.html': ' ' });
  const server = await serveFolder(app.path('dist'));
  onTestFinished(server.close);
  const tab = await open(`${server.url}/empty.html`);
  await tab.page.addInitScript(bundledDriver());
  const drive = async (file: string, run: Run): Promise<Trace> => {
    await tab.page.goto(`${server.url}/${file}`);
    return JSON.parse(await tab.page.evaluate((each) => globalThis.driveViews(each), run));
  };

  const traces: Trace[] = [];
  const rowsComputed = { plain: 0, ours: 0 };
  const compareOnce = async (run: Run, steps: number): Promise<Trace> => {
    const attempt = { ...run, steps, seed: run.seed * 1000 + traces.length };
    const [plain, ours] = [await drive('plain.html', attempt), await drive('index.html', attempt)];
    if (KEEP_IN) {
      const name = `dist/${run.mains.join('-')}`;
      app.write({ [`${name}.plain.txt`]: traceText(plain), [`${name}.ours.txt`]: traceText(ours) });
    }
    const difference = firstDifference(plain, ours);
    if (difference) expect.fail(`Seed ${run.seed}, ${run.mains.join(' and ')}. ${difference}`);
    traces.push(plain);
    rowsComputed.plain += plain.rowsComputed;
    rowsComputed.ours += ours.rowsComputed;
    return plain;
  };

  let shareMissed = 0;
  for (const run of runs) {
    // lydell's fork of elm/virtual-dom throws on some of these views, in both builds. The page then starts anew.
    let stepsLeft = run.steps;
    for (let start = 0; start < MOST_STARTS && stepsLeft > 0; start++)
      stepsLeft -= (await compareOnce(run, stepsLeft)).steps.length - 1;
    shareMissed += stepsLeft / run.steps / runs.length;
  }
  const { error } = traces.find((trace) => trace.error) ?? {};
  expect(shareMissed, `Both builds threw too often: ${error}`).toBeLessThan(0.5);
  // The builds would also agree if the passes had not run. On a fork they do not.
  const isSkipping = rowsComputed.ours < rowsComputed.plain;
  expect(isSkipping, JSON.stringify(rowsComputed)).toBe(!IS_FORK);
  return { traces, tab };
}
