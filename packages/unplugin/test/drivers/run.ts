// Runs one of the scripts in process/, which tells of its builds as a user would read them.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { BuildOptions, Driver, Outcome, Run } from '../../../../test/contract/driver';
import type { Folder } from '../../../../test/support/folder';
import { QUICK_START, WITHOUT_CERTIFICATES } from '../../../../test/support/node';
import { installedTool } from '../../../../test/support/tools';
import { readProblems } from './read-problems';

export interface Bundler {
  /** The file in process/, without its extension. */
  script: string;
  /** What a user would install, with versions. The first is the bundler. */
  packages: string[];
}

export interface MoreOptions extends BuildOptions {
  /** The plugin's argument. */
  plugin?: object;
}

type Task = { action: 'build' | 'watch' | 'serve'; port?: number };

function start({ script, packages }: Bundler, app: Folder, options: MoreOptions, task: Task): Run {
  const { platform = 'page', mode = task.action === 'build' ? 'production' : 'development' } = options;
  const { entries = [platform === 'node' ? 'src/index.js' : 'src/index.html'] } = options;
  const settings = {
    ...{ basePath: '/', hasSourceMaps: true, aliases: {} },
    ...options,
    ...task,
    ...{ platform, mode, entries, tools: installedTool(...packages) },
  };
  const child = fork(join(import.meta.dirname, `process/${script}.mjs`), [JSON.stringify(settings)], {
    cwd: app.root,
    env: {
      ...process.env,
      ...WITHOUT_CERTIFICATES,
      VITEST: undefined,
      NODE_ENV: mode,
      NO_COLOR: '1',
      ...app.env,
      ...options.env,
    },
    execArgv: ['--expose-gc', ...QUICK_START],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const run = {
    pid: child.pid,
    outcomes: [] as Outcome[],
    isBuilding: false,
    progress: [] as string[],
    output: '',
    ended: once(child, 'close'),
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      if (child.exitCode !== null || child.signalCode !== null) return;
      child.kill(signal);
      await once(child, 'exit');
    },
    memory: () =>
      new Promise<number>((resolve) => {
        child.on('message', ({ bytes }: { bytes?: number }) => bytes && resolve(bytes));
        child.send('memory');
      }),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (run.output += data));
  child.on('message', ({ type, text, errors, warnings }: Record<string, never>) => {
    if (type === 'start') run.isBuilding = true;
    if (type === 'progress') run.progress.push(text);
    if (type !== 'end') return;
    const read = (texts: string[]) => texts.flatMap(readProblems);
    run.outcomes.push({ errors: read(errors), warnings: read(warnings), progress: run.progress });
    Object.assign(run, { isBuilding: false, progress: [] });
  });
  onTestFinished(() => run.stop());
  return run;
}

/** The part of a driver that is the same for all. */
export function running(bundler: Bundler): Pick<Driver, 'setUp' | 'build' | 'watch' | 'serve'> {
  return {
    // What a test leaves in the temporary folder goes with it.
    setUp: (app) => void (app.env.TMPDIR ??= app.write({ '../tmp/.keep': '' }).path('../tmp')),
    build: (app, options) => start(bundler, app, options, { action: 'build' }),
    watch: (app, options) => start(bundler, app, options, { action: 'watch' }),
    serve: (app, options, port) => start(bundler, app, options, { action: 'serve', port }),
  };
}
