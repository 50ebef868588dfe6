import spawn from 'cross-spawn';
import { finished, relativePath, type Exit, type FilePath, type Host } from '../../base';
import { SMALL_NURSERY } from '../compiler';
import type { Job } from '../job';
import type { Watchdog } from './watchdog';

/** Under another locale the compiler cannot handle paths outside ASCII. */
const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

/** In characters of source: about 40,000 lines. */
const LARGE_PROJECT = 1_500_000;

/** The one place that starts `elm make`. */
export async function runCompiler(host: Host, job: Job, output: FilePath, watchdog: Watchdog): Promise<Exit> {
  // Loaded late, since it is slow to load and a cached build does not need it.
  const { compile } = await import('node-elm-compiler');
  const isLarge = job.graph.files.reduce((size, { text }) => size + text.length, 0) > LARGE_PROJECT;
  const cwd = job.project.directory;
  const exit = await finished(() =>
    compile(
      job.entries.map((entry) => relativePath(cwd, entry)),
      {
        pathToElm: job.compiler.path,
        output: job.mode === 'check' ? '/dev/null' : relativePath(cwd, output),
        report: 'json',
        debug: job.mode === 'debug',
        optimize: job.mode === 'optimize',
        spawn(command, args) {
          const env = {
            ...(job.compiler.isTunable && !isLarge && SMALL_NURSERY),
            ...host.inputs.environment,
            LC_ALL: UTF8_LOCALE,
          };
          // A group of its own lets the watchdog end a wrapper script together with what it started.
          const child = spawn(command, args, {
            cwd,
            env,
            detached: process.platform !== 'win32',
            windowsHide: true,
          });
          watchdog.guardProcess(child.pid);
          return child;
        },
      },
    ),
  );
  watchdog.guardProcess(undefined);
  return exit;
}
