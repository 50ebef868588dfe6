import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { page } from '../test/support/elm-sources';
import { PEERS, type Lab } from './lab';
import { median, printTable, times } from './table';

/** `measure(name)` gives the milliseconds that one run takes once the engine has warmed up. */
const ENTRY = `import { Elm } from './Work.elm';
const { run } = Elm.Work.init().ports;
globalThis.measure = (name) => {
  const runFor = (milliseconds) => {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < milliseconds; runs++) run.send(name);
    return (performance.now() - start) / runs;
  };
  runFor(500);
  return runFor(1000);
};`;

export async function running(lab: Lab, browser: Browser, rounds: number): Promise<void> {
  lab.load({
    'src/Work.elm': readFileSync(join(import.meta.dirname, 'Work.elm')),
    'src/index.js': ENTRY,
    'src/index.html': page(),
  });
  const bundles = PEERS.map(
    (peer) => (lab.build(peer, 'src/index.html'), lab.read(`dist/${lab.scripts()[0]}`)),
  );
  const engines = {
    Node: async (code: string) =>
      Number(execFileSync(process.execPath, ['-'], { input: `console.log(String(${code}))` })),
    async Chromium(code: string) {
      const tab = await browser.newPage();
      return tab.evaluate<number>(code).finally(() => tab.close());
    },
  };
  const rows = [];
  for (const [label, name] of [
    ['Dict, List and records', 'data'],
    ['Building a large view', 'view'],
  ]) {
    for (const [engine, evaluate] of Object.entries(engines)) {
      const timings = bundles.map(() => []);
      for (let round = 0; round < 2 * rounds + 1; round++) {
        for (const [index, bundle] of bundles.entries()) {
          timings[index].push(
            await evaluate(`(() => { 'use strict'; ${bundle}\nreturn measure('${name}'); })()`),
          );
        }
      }
      const [ours, official] = timings.map(median);
      rows.push({
        Workload: label,
        Engine: engine,
        'Time (ms)': `${ours.toFixed(2)} / ${official.toFixed(2)}`,
        Speed: times(official / ours),
      });
    }
  }
  printTable('Running compiled code, as parcel-elm / official', rows);
}
