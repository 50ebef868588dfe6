import { EventEmitter } from 'node:events';
import { totalmem } from 'node:os';
import { relativePath, type Exit, type FilePath, type Host } from '../../base';
import { SMALL_NURSERY } from '../compiler';
import { workDirectory, type Job } from '../job';
import type { Watchdog } from './watchdog';

/** Under another locale the compiler cannot handle paths outside ASCII. */
const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

/** In characters of source: about 40,000 lines. */
const LARGE_PROJECT_CHARACTERS = 1_500_000;

/** The compiler ends only at the next tick of its clock, by default up to 10 ms later. */
const FAST_CLOCK = '-V0.001';

/** A check of many modules goes mostly to collecting garbage, and less so in a large heap. A small one never fills it. */
const LARGE_HEAP = '-H1g';
const BYTES_FOR_LARGE_HEAP = 6 * 2 ** 30;

/** An excerpt is printed before more threads or memory would pay. */
const FOR_EXCERPTS = { GHCRTS: `-N1 -A4m ${FAST_CLOCK}` };

/** The nursery keeps its size. In a smaller one, checking one large module takes up to twice as long. */
function tuningForChecks(): { GHCRTS: string } {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return { GHCRTS: bytes >= BYTES_FOR_LARGE_HEAP ? `${LARGE_HEAP} ${FAST_CLOCK}` : FAST_CLOCK };
}

function tuningFor({ compiler, graph, mode, isForEdit }: Job): { GHCRTS?: string } {
  if (!compiler.isTunable) return {};
  if (isForEdit) return mode === 'check' ? tuningForChecks() : FOR_EXCERPTS;
  const isLarge = graph.files.reduce((size, { text }) => size + text.length, 0) > LARGE_PROJECT_CHARACTERS;
  return isLarge ? {} : SMALL_NURSERY;
}

async function argumentsFor(job: Job, output: FilePath): Promise<string[]> {
  // Loaded late, since it is slow to load and a cached build does not need it.
  const { compile } = await import('node-elm-compiler');
  const cwd = workDirectory(job);
  let found: string[] = [];
  compile(
    job.entries.map((entry) => relativePath(cwd, entry)),
    {
      output: job.mode === 'check' ? '/dev/null' : relativePath(cwd, output),
      report: 'json',
      debug: job.mode === 'debug',
      optimize: job.mode === 'optimize',
      // The watchdog starts the process.
      spawn(_, args) {
        found = args;
        return new EventEmitter();
      },
    },
  );
  return found;
}

/** The one place that runs `elm make`. */
export async function runCompiler(host: Host, job: Job, output: FilePath, watchdog: Watchdog): Promise<Exit> {
  const { environment } = host.inputs;
  // The variable may name the home for tools, or be a relative path, which leads elsewhere from an excerpt's folder.
  const home = job.patch || environment.ELM_HOME ? { ELM_HOME: job.elmHome } : {};
  return watchdog.run({
    path: job.compiler.path,
    args: await argumentsFor(job, output),
    cwd: workDirectory(job),
    env: { ...tuningFor(job), ...environment, ...home, LC_ALL: UTF8_LOCALE },
  });
}
