// Builds with core in the test's own process, as the transformer would, for tests in which Parcel has no part.
import { expect } from 'vitest';
import { loadCore, loadPackage } from './core';
import { START } from './elm-sources';
import type { Folder } from './folder';
import { runNode } from './node';
import { describeDiagnostics, type Outcome } from './parcel';

const { build, Inputs, select } = loadCore('index');
const { generateModules } = loadPackage('generators');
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

async function runCore(app: Folder, host: object, options: CompileOptions) {
  const { files = ['src/Main.elm'], mode = 'production', minifies = mode === 'production' } = options;
  const from = app.path('index.js');
  const mentions = files.map((file) => ({ text: `./${file}`, from: [from], place: () => undefined }));
  const selection = await select(host, { kind: 'paths', mentions, from });
  if (!selection.ok) return selection;
  return build(host, {
    selection: selection.value,
    generateModules,
    mode,
    minifies,
    hotReloads: false,
    engines: { arrowFunctions: true },
    references: { kind: 'import', specifierOf: (file: string) => file },
    followsTypesOption: true,
  });
}

/** Problems come as the diagnostics that the transformer would hand to Parcel. */
export async function tryCompile(
  app: Folder,
  options: CompileOptions = {},
): Promise<Pick<Outcome, 'errors' | 'warnings'>> {
  app.remove(OUTPUT);
  const inputs = new Inputs(undefined, { ...process.env, ...app.env, ...options.env });
  const warnings = [];
  const host = {
    inputs,
    root: app.root,
    progress: options.onProgress ?? (() => {}),
    warn: (problem) => warnings.push(problem),
  };
  const printer = await runCore(app, host, options);
  if (printer.ok) app.write({ [OUTPUT]: printer.value.module({ sourceMap: false }).code });
  return {
    errors: toDiagnostics(inputs, printer.ok ? [] : printer.problems),
    warnings: toDiagnostics(inputs, warnings),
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
