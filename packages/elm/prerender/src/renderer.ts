// For a server, which renders each request with data of its own.
import { resolve } from 'node:path';
import { messageOf } from '@elm-parcel/core/base';
import { addressOf, TIME_LIMIT_MS } from './addresses';
import { DEFAULT_PROCESSES, Pool } from './pool';
import { problemOf } from './problems';
import type { Job } from './run/job';
import { readTemplate, withMark } from './site/written';

export interface RendererOptions {
  /** The output folder of a production build that had the "prerender" option. */
  folder: string;
  /** The HTML entry, by its path in that folder. By default index.html. */
  entry?: string;
  /** The build's public URL, which Vite calls `base`. By default `/`. */
  publicUrl?: string;
  /** How many pages can run at once. By default one for each core, and four at most. */
  processes?: number;
  /** How long one page may run. By default 10,000. */
  timeLimitMs?: number;
}

export interface Renderer<Flags = unknown> {
  /**
   * The page for a URL, which is a full one or starts with a slash. The flags are written into it as JSON, in the
   * element with the id `elm-flags`. It rejects if the page's script throws, hangs, draws nothing or ignores the flags.
   */
  render(url: string, flags?: Flags): Promise<string>;
  /** Ends its processes, once the pages that were asked for are done. A program can end without this. */
  close(): void;
}

function checkCount(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31)
    throw new RangeError(`"${name}" must be a whole number above 0, not ${value}.`);
}

export function createRenderer<Flags = unknown>(options: RendererOptions): Renderer<Flags> {
  const {
    entry = 'index.html',
    publicUrl = '/',
    processes = DEFAULT_PROCESSES,
    timeLimitMs = TIME_LIMIT_MS,
  } = options;
  checkCount('processes', processes);
  checkCount('timeLimitMs', timeLimitMs);
  const folder = resolve(options.folder);
  const pool = new Pool(processes);

  /** It is read for each request, so a new build takes effect at once. */
  function template(): string {
    try {
      return readTemplate(folder, entry);
    } catch (error) {
      throw new Error(`The built page cannot be read: ${messageOf(error)}`, { cause: error });
    }
  }

  async function render(url: string, flags?: Flags): Promise<string> {
    const start = `${url} cannot be rendered`;
    const address = addressOf(url, publicUrl);
    if (!address) throw new Error(`${start}: it must start with a slash, or be a full URL.`);
    const job: Job = {
      ...address,
      folder,
      entry,
      template: template(),
      servedAt: address.url,
      flags: JSON.stringify(flags),
      timeLimitMs,
    };
    const outcome = await pool.run(job);
    if ('page' in outcome) return withMark(outcome.page.html, 'page', entry);
    const { message, places = [], details, hints = [] } = problemOf(start, outcome.fault, job, process.cwd());
    const where = places.map(({ file, range }) => `at ${file}:${range?.start.line}:${range?.start.column}`);
    throw new Error([message, ...where, ...(details ? [details] : []), ...hints].join('\n'));
  }

  return { render, close: () => pool.close() };
}
