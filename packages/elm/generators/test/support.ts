import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { elmJson } from '../../../../test/support/elm';
import { nodeEntry, workerMain } from '../../../../test/support/elm-sources';
import type { Files, Folder } from '../../../../test/support/folder';
import { parcelElm } from '../../../../test/support/node';
import { ROOT } from '../../../../test/support/paths';
import { project } from '../../../../test/support/project';
import { compileAndRun } from '../../../../test/support/without-parcel';

const ELM_FORMAT = join(ROOT, `node_modules/@avh4/elm-format-${process.platform}-${process.arch}/elm-format`);

export function generating(settings: object, files: Files): Folder {
  const app = project({
    ...files,
    'elm.json': elmJson({ sourceDirectories: ['src', 'generated'] }),
    'src/.keep': '',
  });
  return app.options({ generate: { directory: './generated', modules: { G: settings } } });
}

/** Builds the project and gives what it says. A test in which Parcel has a part passes `buildAndRun`. */
type Run = (app: Folder) => Promise<string[]>;

/** Evaluates Elm expressions against the generated module, which must also be as elm-format would have it. */
export async function evaluate(
  app: Folder,
  expressions: string[],
  run: Run = compileAndRun,
): Promise<string[]> {
  const list = `Json.Encode.encode 0 (Json.Encode.list Json.Encode.string [ ${expressions.join('\n            , ')} ])`;
  app.write({
    'src/Main.elm': workerMain('Main', list, 'import G\nimport Json.Encode'),
    ...nodeEntry('./Main.elm'),
  });
  const [line] = await run(app);
  const source = app.read('generated/G.elm');
  expect(
    execFileSync(ELM_FORMAT, ['--stdin'], {
      input: source,
      encoding: 'utf8',
    }),
  ).toBe(source);
  return JSON.parse(line);
}

export async function expectValues(app: Folder, table: Record<string, string>, run?: Run): Promise<void> {
  expect(await evaluate(app, Object.keys(table), run)).toEqual(Object.values(table));
}

/** An expression for a function's results for some counts, joined by commas. */
export function forCounts(call: string, counts: number[]): string {
  return `String.join "," (List.map (\\n -> ${call}) [ ${counts.join(', ')} ])`;
}

/** All that `parcel-elm generate` complains of, with the hints. */
export function complaints(app: Folder): string {
  return parcelElm(app, 'generate').stderr;
}

/** The errors or warnings of `parcel-elm generate`: each one's first line, and its places. */
export function reported(app: Folder): string[] {
  const { status, stderr } = parcelElm(app, 'generate');
  expect(status, stderr).toBe(stderr.includes('Error: ') ? 1 : 0);
  const reports = stderr.split(/^(?=Error: |Warning: )/m).filter(Boolean);
  return reports.map((report) =>
    report
      .split('\n\n')[0]
      .split('\n')
      .filter((line) => /^\S/.test(line))
      .join(' @ '),
  );
}
