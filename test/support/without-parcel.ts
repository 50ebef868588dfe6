// Builds with a workspace in the test's own process, for tests in which Parcel has no part.
import { expect, onTestFinished } from 'vitest';
import { loadPackage } from './core';
import { START } from './elm-sources';
import type { Folder } from './folder';
import { runNode } from './node';
import { describeDiagnostics, type Outcome } from './parcel';

const { Disk, openWorkspace } = loadPackage('workspace');
const { toDiagnostics } = loadPackage('parcel-plugins/dist/transformer/diagnostics');

export interface CompileOptions {
  /** What one import selects, relative to the project. By default, src/Main.elm. */
  files?: string[];
  mode?: 'development' | 'production';
  /** Whether the bundler would minify. By default, in production. */
  minifies?: boolean;
  env?: Record<string, string | undefined>;
  onProgress?(message: string): void;
}

/** Where a success leaves its ES module. */
export const OUTPUT = 'dist/elm.mjs';

/** It is closed when the test ends. */
export function workspaceIn(app: Folder, settings: object = {}) {
  const workspace = openWorkspace({ root: app.root, env: { ...process.env, ...app.env }, ...settings });
  onTestFinished(() => workspace.close());
  return workspace;
}

const BUNDLER = { name: 'Parcel', specifierOfReference: (_: string, file: string) => file };

async function resolveAndLoad(app: Folder, options: CompileOptions) {
  const {
    files = ['src/Main.elm'],
    mode = 'production',
    minifies = mode === 'production',
    onProgress,
  } = options;
  const env = { ...process.env, ...app.env, ...options.env };
  const workspace = openWorkspace({ root: app.root, env, bundler: BUNDLER });
  try {
    const resolved = await workspace.resolvePaths(files.map((file) => `./${file}`));
    if (!resolved.ok) return resolved;
    const loaded = await workspace.load(resolved.value.id, { mode, minifies, onProgress });
    return { ...loaded, warnings: [...resolved.warnings, ...loaded.warnings] };
  } finally {
    workspace.close();
  }
}

/** Problems come as the diagnostics that the transformer would hand to Parcel. */
export async function tryCompile(
  app: Folder,
  options: CompileOptions = {},
): Promise<Pick<Outcome, 'errors' | 'warnings'>> {
  app.remove(OUTPUT);
  const answer = await resolveAndLoad(app, options);
  if (answer.ok) app.write({ [OUTPUT]: answer.value.main.code });
  return {
    errors: toDiagnostics(new Disk(), answer.ok ? [] : answer.problems),
    warnings: toDiagnostics(new Disk(), answer.warnings),
  };
}

export async function compile(app: Folder, options?: CompileOptions): ReturnType<typeof tryCompile> {
  const outcome = await tryCompile(app, options);
  expect(describeDiagnostics(app, outcome.errors)).toBe('');
  return outcome;
}

export async function compileErrors(app: Folder, options?: CompileOptions): Promise<string> {
  return describeDiagnostics(app, (await tryCompile(app, options)).errors);
}

/** Starts each worker main of the last compile, and gives the lines that they say, sorted. */
export function runCompiled(app: Folder): string[] {
  const script = `${START}import('./${OUTPUT}').then(({ Elm }) => start(Elm));`;
  return runNode(app, '-e', script).split('\n').sort();
}

export async function compileAndRun(app: Folder, options?: CompileOptions): Promise<string[]> {
  await compile(app, options);
  return runCompiled(app);
}
