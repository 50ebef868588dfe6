import { fail, messageOf, ok, placeOf, type Host, type Problem, type Result } from '@elm-parcel/core/base';
import { TIME_LIMIT_MS } from '../addresses';
import { DEFAULT_PROCESSES, Pool } from '../pool';
import { problemOf } from '../problems';
import type { Job, Page } from '../run/job';
import type { Output } from './output';
import { Progress } from './progress';
import type { Planned } from './urls';
import { withMark } from './written';

function jobOf({ address, entry }: Planned, { folder }: Output, template: string): Job {
  const { url, folderUrl, publicUrl, path } = address;
  const servedAt = path.endsWith('.html') ? url : url.replace(/\/?$/, '/');
  return { folder, folderUrl, publicUrl, template, entry, url, servedAt, timeLimitMs: TIME_LIMIT_MS };
}

/** A script that was written for an empty page may find the wrong node in a full one. So it runs once on the result. */
async function checkTakeover(
  host: Host,
  pool: Pool,
  planned: Planned,
  job: Job,
  page: Page,
): Promise<Problem | undefined> {
  const again = { ...job, template: page.html, entry: planned.file };
  const outcome = await pool.run(again);
  const start = `${planned.url.value} does not work once it is prerendered`;
  if ('fault' in outcome) return problemOf(start, outcome.fault, again, host.root);
  if (outcome.page.apps === page.apps) return undefined;
  return {
    tag: 'prerender',
    message: `${start}: its script then starts ${outcome.page.apps} apps instead of ${page.apps}.`,
    places: [placeOf(planned.url.at)],
    hints: ['Find the nodes for apps with a selector that nothing in their views matches.'],
  };
}

function leftOutWarning({ url }: Planned): Problem {
  return {
    tag: 'prerender',
    message: `An app on ${url.value} is not prerendered, since neither its node nor that node's parent is in the HTML.`,
    places: [placeOf(url.at)],
  };
}

/** `templates` has the empty page of each entry. It stops at the first page that fails. */
export async function writePages(
  host: Host,
  pages: Planned[],
  output: Output,
  templates: Map<string, string>,
): Promise<Result<null>> {
  const pool = new Pool(DEFAULT_PROCESSES);
  const progress = new Progress(pages.length, host.progress);
  const checkedEntries = new Set<string>();
  const warnedEntries = new Set<string>();

  async function write(planned: Planned): Promise<Problem | undefined> {
    const { url, entry, file } = planned;
    const needsCheck = !checkedEntries.has(entry);
    checkedEntries.add(entry);
    const start = `${url.value} cannot be prerendered`;
    const job = jobOf(planned, output, templates.get(entry) ?? '');
    const outcome = await pool.run(job);
    if ('fault' in outcome) return problemOf(start, outcome.fault, job, host.root);

    const problem = needsCheck ? await checkTakeover(host, pool, planned, job, outcome.page) : undefined;
    if (problem) return problem;
    if (outcome.page.leftOut > 0 && !warnedEntries.has(entry)) {
      warnedEntries.add(entry);
      host.warn(leftOutWarning(planned));
    }
    try {
      output.write(file, withMark(outcome.page.html, 'page', entry), entry);
    } catch (error) {
      return { tag: 'prerender', message: `${start}: ${messageOf(error)}`, places: [placeOf(url.at)] };
    }
    progress.addOne();
    return undefined;
  }

  // Of two pages that fail at once, the earlier one is reported.
  const failures = new Map<number, Problem>();
  const queue = pages.entries();
  async function work(): Promise<void> {
    for (const [index, planned] of queue) {
      if (failures.size > 0) return;
      const problem = await write(planned);
      if (problem) failures.set(index, problem);
    }
  }
  try {
    await Promise.all(Array.from({ length: pool.size }, work));
  } finally {
    pool.close();
    progress.end();
  }
  const first = failures.get(Math.min(...failures.keys()));
  return first ? fail(first) : ok(null);
}
