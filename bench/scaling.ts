import { createRequire } from 'node:module';
import type { Lab } from './lab';
import { median, printTable, sizeLabel } from './table';
import { range, workload } from './workload';

/** Our own share of a build: `compile()` when the compiler's output is at hand already. */
async function ownTime(lab: Lab, rounds: number): Promise<Record<string, string>[]> {
  const { compile } = createRequire(lab.path('index.js'))('parcel-config-elm/compile');
  const rows = [];
  for (const features of [60, 600]) {
    const { files, lines } = workload(features);
    lab.load(files);
    const timings = [];
    for (let round = 0; round <= rounds; round++) {
      const start = performance.now();
      const { ok } = await compile({
        files: ['src/App*.elm'],
        cwd: lab.root,
        env: { ...process.env, ...lab.env },
        optimize: true,
        sourceMap: true,
      });
      if (!ok) throw new Error('The workload does not compile.');
      if (round > 0) timings.push(performance.now() - start);
    }
    rows.push({
      Lines: sizeLabel(lines),
      'Time (ms)': median(timings).toFixed(0),
      'Per 1,000 lines (ms)': ((median(timings) / lines) * 1000).toFixed(1),
    });
  }
  return rows;
}

export async function scaling(lab: Lab, rounds: number): Promise<void> {
  printTable("parcel-elm's own time: scanning, parsing, passes and printing", await ownTime(lab, rounds));
  const rows = [10, 30, 60].map((count) => {
    const { files, mains } = workload(count * 2, count);
    // Each main also shows three features of other mains, so that their imports overlap.
    mains.forEach((name, index) => {
      const others = [1, 3, 7].map((step) => `Features.Form${(index + step) % count}`);
      const views = others.map(
        (module) => `Html.map (always (In${index} Form${index}.Pressed)) (${module}.view ${module}.empty), `,
      );
      const source = String(files[`src/${name}.elm`]).replace(
        'import Html\n',
        `import Html\n${others.map((module) => `import ${module}\n`).join('')}`,
      );
      files[`src/${name}.elm`] = source.replace('Html.h1', `${views.join('')}Html.h1`);
    });
    for (const id of range(count))
      files[`src/Features/Form${id}.elm`] = String(files[`src/Features/Form${id}.elm`]).replace(
        '(Event,',
        '(Event(..),',
      );
    lab.load(files, { bundles: { all: ['./src/App*.elm'] } });
    lab.elmMake(mains, 'src/ready.js');
    const seconds = median(range(rounds).map(() => lab.build('ours', 'src/App*.html').seconds));
    return {
      Mains: count,
      'Time (s)': seconds.toFixed(1),
      'Per main (ms)': ((seconds / count) * 1000).toFixed(0),
      Scripts: lab.scripts().length,
    };
  });
  printTable('A split group with overlapping imports, one page for each main', rows);
}
