// From a job to its HTML. That is the bundler's own page and the views: what else the scripts did, they will do again.
import { posix } from 'node:path';
import { addFlags, addHints, declareEncoding, FLAGS_ID, setTitle, type Hint } from '../html/head';
import { placeViews } from '../html/place-views';
import { rebase } from '../html/rebase';
import { inlineStylesheets } from '../html/stylesheets';
import { attributeOf, setAttribute, Template } from '../html/template';
import { ViewPrinter } from '../html/view';
import { readBuilt } from './files';
import type { Fault, Job, Outcome } from './job';
import { PageRun } from './page-run';

/** The attributes that crawlers and link previews read. A script can set them twice without harm. */
const CARRIED: Record<string, string> = { html: 'lang', meta: 'content', link: 'href' };

function faultOf(error: unknown): Fault {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return {
    kind: 'threw',
    message: message === undefined ? String(error) : `${name}: ${message}`,
    stack: String(stack),
  };
}

/** The relative URL that leads from a page to a folder. */
function wayTo(folderUrl: string, pageUrl: string): string {
  const folderOf = (url: string): string => new URL('.', url).pathname;
  const way = posix.relative(folderOf(pageUrl).replaceAll('//', '/_/'), folderOf(folderUrl));
  return way && `${way}/`;
}

function hintsOf(job: Job, run: PageRun, named: Set<string | undefined>): Hint[] {
  const folder = job.publicUrl ?? (wayTo(job.folderUrl, job.servedAt) || './');
  return [...run.needed]
    .filter(([url]) => !named.has(url))
    .map(([url, kind]) => ({ kind, href: folder + url.slice(job.folderUrl.length) }));
}

/** `href` is as the finished page spells it. */
function readStylesheet(job: Job, template: Template, href: string): string | undefined {
  const base = template
    .all('base')
    .map((each) => attributeOf(each, 'href'))
    .find((each) => each !== undefined);
  try {
    return readBuilt(job, new URL(href, new URL(base ?? '', job.servedAt)).href)?.text;
  } catch {
    return undefined;
  }
}

function carryAttributes(run: PageRun): void {
  for (const [node, original] of run.originals) {
    const name = CARRIED[original.tagName];
    if (!name || (original.tagName === 'link' && attributeOf(original, 'rel') !== 'canonical')) continue;
    const value = (node as Element).getAttribute(name);
    if (value !== null) setAttribute(original, name, value);
  }
}

/** Gives a function that tells whether a script has read the flags. */
function giveFlags({ window }: PageRun, json: string): () => boolean {
  const script = Object.assign(window.document.createElement('script'), {
    type: 'application/json',
    id: FLAGS_ID,
  });
  let isRead = false;
  for (const name of ['textContent', 'text', 'innerText', 'innerHTML'])
    Object.defineProperty(script, name, {
      get() {
        isRead = true;
        return json;
      },
    });
  window.document.head.append(script);
  return () => isRead;
}

async function render(job: Job, template: Template, run: PageRun): Promise<Outcome> {
  const firstTitle = run.window.document.title;
  const named = new Set(
    [...run.originals.keys()].flatMap((each) =>
      ['src', 'href'].map((name) => run.scripts.urlIn(each as Element, name)),
    ),
  );
  const areFlagsRead = job.flags === undefined ? () => true : giveFlags(run, job.flags);
  await run.run();

  const unanswered = [...run.unanswered];
  if (run.errors.length > 0) return { fault: { ...faultOf(run.errors[0]), unanswered } };
  if (run.apps === 0) return { fault: { kind: 'no view', message: run.logged.join('\n'), unanswered } };
  if (!areFlagsRead()) return { fault: { kind: 'flags unread' } };

  carryAttributes(run);
  if (job.publicUrl === undefined)
    rebase(template, wayTo(new URL(encodeURI(job.entry), job.folderUrl).href, job.servedAt));
  if (run.title !== firstTitle) setTitle(template, run.title);
  if (job.flags !== undefined) addFlags(template, job.flags);
  addHints(template, hintsOf(job, run, named));
  inlineStylesheets(template, (href) => readStylesheet(job, template, href));
  declareEncoding(template);
  placeViews(template, run.views, new ViewPrinter(run.handling()));
  return { page: { html: template.print(), apps: run.apps, leftOut: run.apps - run.views.length } };
}

export async function renderPage(job: Job): Promise<Outcome> {
  const template = new Template(job.template);
  const run = new PageRun(job, template);
  // A promise of an earlier page's may fail late.
  const noteRejection = (error: unknown, promise: Promise<unknown>): unknown =>
    (promise instanceof Promise || (promise as object) instanceof run.window.Promise) &&
    run.errors.push(error);
  process.on('unhandledRejection', noteRejection);
  try {
    return await render(job, template, run);
  } finally {
    run.window.close();
    process.off('unhandledRejection', noteRejection);
  }
}
