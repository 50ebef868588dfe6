import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join, relative, sep } from 'node:path';
import type { Diagnostic } from '@parcel/diagnostic';
import { expect, onTestFinished } from 'vitest';
import type { Place, Problem } from '../contract/driver';
import { describeProblems } from '../contract/problems';
import type { Folder } from './folder';
import { freePort } from './free-port';
import { untilListening } from './listening';
import { WITHOUT_CERTIFICATES } from './node';

export interface BuildOptions {
  entries?: string | string[];
  mode?: 'development' | 'production';
  /** Parcel's `defaultTargetOptions`. */
  target?: object;
  env?: Record<string, string | undefined>;
  /** More options for Parcel. */
  parcel?: object;
}

export interface Outcome {
  /** Empty after a success. */
  errors: Diagnostic[];
  warnings: Diagnostic[];
  progress: string[];
  /** The files that were transformed, relative to the project. */
  transformed: string[];
}

/** With forward slashes on any system, as tests write paths. */
const pathIn = (app: Folder, file: string): string => relative(app.root, file).replaceAll(sep, '/');

/**
 * For a file whose tests are about the code that comes out. Its Parcels do everything on their main thread, which spares
 * each the loading of Parcel and its plugins in a worker.
 */
export function useNoWorkers(): void {
  process.env.PARCEL_WORKERS = '0';
}

const emptyOutcome = (): Outcome => ({ errors: [], warnings: [], progress: [], transformed: [] });

/** In each of Parcel's threads. */
const PRELOADED = ['code-cache.cjs', 'thread-memory.cjs'];

/** A running Parcel. */
export class ParcelProcess {
  readonly child: ChildProcess;
  readonly outcomes: Outcome[] = [];
  current = emptyOutcome();
  output = '';

  constructor(
    app: Folder,
    { entries = 'src/index.html', mode = 'production', target, env, parcel }: BuildOptions,
    watch: boolean,
  ) {
    const options = {
      entries,
      mode,
      shouldDisableCache: false,
      defaultTargetOptions: { distDir: 'dist', shouldScopeHoist: mode === 'production', ...target },
      ...parcel,
    };
    this.child = fork(join(import.meta.dirname, 'parcel-process.cjs'), [JSON.stringify({ options, watch })], {
      cwd: app.root,
      env: { ...process.env, ...WITHOUT_CERTIFICATES, NODE_ENV: mode, FORCE_COLOR: '0', ...app.env, ...env },
      execArgv: [
        '--expose-gc',
        ...PRELOADED.flatMap((file) => ['--require', join(import.meta.dirname, file)]),
      ],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.on('data', (data) => (this.output += data));
    this.child.on('message', ({ type, level, message, diagnostics, file }: Record<string, never>) => {
      if (type === 'buildProgress') this.current.transformed.push(pathIn(app, file));
      if (level === 'warn') this.current.warnings.push(...(diagnostics as Diagnostic[]));
      if (level === 'progress') this.current.progress.push(message);
      if (type === 'buildFailure') this.current.errors = diagnostics;
      if (type === 'buildFailure' || type === 'buildSuccess') {
        this.outcomes.push(this.current);
        this.current = emptyOutcome();
      }
    });
    onTestFinished(() => this.stop());
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    this.child.kill(signal);
    await once(this.child, 'exit');
  }

  get latest(): Outcome | undefined {
    return this.outcomes.at(-1);
  }

  /** Makes a change, and waits for the first build after it that passes `until`. */
  async after(change: () => unknown, until: (outcome: Outcome) => unknown = succeeded): Promise<Outcome> {
    const before = this.outcomes.length;
    await change();
    const since = () => this.outcomes.slice(before);
    await expect
      .poll(() => (since().some(until) ? 'built' : JSON.stringify(since()) + this.output))
      .toBe('built');
    return since().find(until);
  }

  /** The bytes that garbage collections cannot free, in all threads. */
  async memory(): Promise<number> {
    const threads = await new Promise<{ bytes: number; hasCore: boolean }[]>((resolve) => {
      this.child.on(
        'message',
        (message: Record<string, never>) => message.type === 'memory' && resolve(message.threads),
      );
      this.child.send('memory');
    });
    expect(
      threads.some(({ hasCore }) => hasCore),
      'the thread that builds Elm was measured',
    ).toBe(true);
    return threads.reduce((sum, { bytes }) => sum + bytes, 0);
  }
}

export const succeeded = ({ errors }: Outcome): boolean => errors.length === 0;
export const failed = ({ errors }: Outcome): boolean => errors.length > 0;

export async function tryBuild(app: Folder, options: BuildOptions = {}): Promise<Outcome> {
  const parcel = new ParcelProcess(app, options, false);
  await once(parcel.child, 'close');
  if (parcel.outcomes.length === 0) throw new Error(`Parcel ended without a result:\n${parcel.output}`);
  return parcel.outcomes[0];
}

export async function build(app: Folder, options: BuildOptions = {}): Promise<Outcome> {
  const outcome = await tryBuild(app, options);
  expect(describeDiagnostics(app, outcome.errors)).toBe('');
  return outcome;
}

/** Resolves after the first build, whether that succeeds or not. */
export async function watch(app: Folder, options: BuildOptions = {}): Promise<ParcelProcess> {
  const parcel = new ParcelProcess(app, { mode: 'development', ...options }, true);
  await parcel.after(
    () => {},
    () => true,
  );
  return parcel;
}

/** Parcel's options for a server with hot reload. */
export function servingAt(port: number): object {
  const address = { port, host: '127.0.0.1' };
  return { serveOptions: address, hmrOptions: address };
}

/** As `parcel serve`. */
export async function serve(
  app: Folder,
  options: BuildOptions = {},
): Promise<ParcelProcess & { url: string }> {
  const port = await freePort();
  const parcel = await watch(app, {
    ...options,
    parcel: { ...servingAt(port), ...options.parcel },
  });
  expect(describeDiagnostics(app, parcel.latest.errors)).toBe('');
  await untilListening(port);
  return Object.assign(parcel, { url: `http://127.0.0.1:${port}` });
}

export function problemOf(app: Folder, { message, codeFrames, hints, stack }: Diagnostic): Problem {
  const places = (codeFrames ?? []).flatMap(({ filePath, codeHighlights }): Place[] => {
    const file = pathIn(app, filePath);
    return codeHighlights.length === 0
      ? [{ file }]
      : codeHighlights.map(({ start, end }) => ({ file, range: { start, end } }));
  });
  return {
    message,
    places,
    details: stack,
    hints: (hints ?? []).map((hint) => hint.replace(/\\(.)/g, '$1')),
  };
}

/** Diagnostics as text, for comparing whole messages: each with its places as `file:line:column`, and its hints. */
export function describeDiagnostics(app: Folder, diagnostics: Diagnostic[]): string {
  return describeProblems(
    app,
    diagnostics.map((each) => problemOf(app, each)),
  );
}

export async function buildErrors(app: Folder, options: BuildOptions = {}): Promise<string> {
  return describeDiagnostics(app, (await tryBuild(app, options)).errors);
}
