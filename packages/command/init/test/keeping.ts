// Runs init in the test's own process, which is many times as quick as the command.
import { expect } from 'vitest';
import { loadPackage } from '../../../../test/support/core';
import { ELM_RELEASE } from '../../../../test/support/elm';
import type { Files, Folder } from '../../../../test/support/folder';
import { changedSince, contentsOf, elmProject, folderWith } from '../../../../test/support/init';
import { ROOT } from '../../../../test/support/paths';

const { init } = loadPackage('init');
const { formatProblem } = loadPackage('cli');

export const AGAIN = 'Then run "parcel-elm init --keep-bundler" again to finish.';

/** An Elm project that names these packages beside Elm and ours. */
export function using(packages: Record<string, string | undefined>, files: Files = {}): Folder {
  const devDependencies = { elm: ELM_RELEASE, 'unplugin-elm': '^0.1.0', ...packages };
  return folderWith({ ...elmProject(), 'package.json': { devDependencies }, ...files });
}

/** Gives what it printed, and any error. It never installs. */
export async function run(app: Folder, options: object = {}): Promise<string> {
  const lines: string[] = [];
  const result = await init({
    cwd: app.root,
    commandFolder: ROOT,
    env: { PATH: app.path('../bin') },
    isDryRun: false,
    installs: false,
    keepsBundler: true,
    say: (line: string) => lines.push(line),
    ...options,
  });
  if (!result.ok) lines.push(`Error: ${formatProblem(result.problems[0], app.root)}`);
  return `${lines.join('\n')}\n`;
}

/** Also checks that a dry run before it and a second run after it change nothing. */
export async function keep(
  app: Folder,
  options: object = {},
): Promise<{ output: string; changed: string[] }> {
  const untouched = contentsOf(app);
  const dry = await run(app, { ...options, isDryRun: true });
  expect(changedSince(untouched, app)).toEqual([]);
  const output = await run(app, options);
  expect(dry.replaceAll('Would change', 'Changed').replaceAll('Would create', 'Created')).toBe(output);
  const done = contentsOf(app);
  await run(app, options);
  expect(changedSince(done, app)).toEqual([]);
  return { output, changed: changedSince(untouched, app) };
}

export const packagesOf = (app: Folder) => JSON.parse(app.read('package.json')).devDependencies;
