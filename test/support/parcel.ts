import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostic } from '@parcel/diagnostic';
import { expect, onTestFinished } from 'vitest';
import type { Place, Problem } from '../contract/driver';
import { describeProblems } from '../contract/problems';
import type { Folder } from './folder';
import { freePort } from './free-port';
import { untilListening } from './listening';
import { WITHOUT_CERTIFICATES } from './node';
import { giveBack, newHost, shareParcelProcesses, sharesHosts, takeHost, type Host } from './parcel-hosts';

export { shareParcelProcesses };

export interface BuildOptions {
  entries?: string | string[];
  mode?: 'development' | 'production';
  /** Parcel's `defaultTargetOptions`. */
  target?: object;
  env?: Record<string, string | undefined>;
  /** More options for Parcel. */
  parcel?: object;
  /** Even in a file that shares processes. */
  hasOwnProcess?: boolean;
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
 * each the loading of Parcel and its plugins in a worker. They also share processes.
 */
export function useNoWorkers(): void {
  process.env.PARCEL_WORKERS = '0';
  shareParcelProcesses();
}

const emptyOutcome = (): Outcome => ({ errors: [], warnings: [], progress: [], transformed: [] });

/** A Parcel that takes longer to stop watching is killed. */
const UNWATCH_LIMIT_MS = 5000;

/** A running Parcel. */
export class ParcelProcess {
  readonly child: ChildProcess;
  readonly outcomes: Outcome[] = [];
  current = emptyOutcome();
  output = '';
  /** Resolves when the Parcel has ended, and all that it reported has arrived. */
  readonly ended: Promise<void>;
  readonly #host: Host;
  #hasLeftHost = false;

  constructor(
    app: Folder,
    { entries = 'src/index.html', mode = 'production', target, env, parcel }: BuildOptions,
    watch: boolean,
    isShared = false,
  ) {
    const options = {
      entries,
      mode,
      shouldDisableCache: false,
      defaultTargetOptions: { distDir: 'dist', shouldScopeHoist: mode === 'production', ...target },
      ...parcel,
    };
    const variables = { ...process.env, ...WITHOUT_CERTIFICATES, NODE_ENV: mode, FORCE_COLOR: '0' };
    this.#host = (isShared ? takeHost : newHost)(app.root, { ...variables, ...app.env, ...env });
    this.child = this.#host.child;
    this.ended = this.#listen(app);
    this.#send({ root: app.root, options, watch, isShared });
    onTestFinished(async ({ task }) => {
      if (isShared && watch && task.result.state !== 'fail') await this.#unwatch();
      await this.stop();
    });
  }

  /** If the process has died, `ended` and `output` tell of that. */
  #send(message: string | object): void {
    this.child.send(message, () => {});
  }

  #listen(app: Folder): Promise<void> {
    const { child } = this;
    const print = (data: Buffer) => (this.output += data);
    for (const stream of [child.stdout, child.stderr]) stream.on('data', print);
    return new Promise((resolve) => {
      const hear = (message: Record<string, never>) => {
        if (message.type !== 'idle') return this.#record(app, message);
        for (const stream of [child.stdout, child.stderr]) stream.off('data', print);
        child.off('message', hear).off('close', resolve);
        this.#hasLeftHost = true;
        if (!child.killed) giveBack(this.#host);
        resolve();
      };
      child.on('message', hear).on('close', resolve);
    });
  }

  #record(app: Folder, { type, level, message, diagnostics, file }: Record<string, never>): void {
    if (type === 'buildProgress') this.current.transformed.push(pathIn(app, file));
    if (level === 'warn') this.current.warnings.push(...(diagnostics as Diagnostic[]));
    if (level === 'progress') this.current.progress.push(message);
    if (type === 'buildFailure') this.current.errors = diagnostics;
    if (type === 'buildFailure' || type === 'buildSuccess') {
      this.outcomes.push(this.current);
      this.current = emptyOutcome();
    }
  }

  async #unwatch(): Promise<void> {
    this.#send('unwatch');
    await Promise.race([this.ended, sleep(UNWATCH_LIMIT_MS, undefined, { ref: false })]);
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    if (this.#hasLeftHost) return;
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
    expect(this.#host.roots.size, 'the projects in this process; see hasOwnProcess').toBe(1);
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

/** In a shared process, if the file has asked for those. */
export function startParcel(app: Folder, options: BuildOptions, watch: boolean): ParcelProcess {
  return new ParcelProcess(app, options, watch, sharesHosts() && !options.hasOwnProcess);
}

export const succeeded = ({ errors }: Outcome): boolean => errors.length === 0;
export const failed = ({ errors }: Outcome): boolean => errors.length > 0;

export async function tryBuild(app: Folder, options: BuildOptions = {}): Promise<Outcome> {
  const parcel = startParcel(app, options, false);
  await parcel.ended;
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
  const parcel = startParcel(app, { mode: 'development', ...options }, true);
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
