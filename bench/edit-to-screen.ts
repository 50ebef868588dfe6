// The time from a save until the page holds a new text, whether the tool updates the page or reloads it.
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Files, Folder } from '../test/support/folder';

const MS_BETWEEN_SAVES = 1000;
const TIME_LIMIT_MS = 300_000;
const WATCHER = readFileSync(join(import.meta.dirname, 'text-watcher.js'), 'utf8');

export interface Save {
  /** They are written in this order. */
  files: Files;
  text: string;
  /** Where the text appears. */
  selector: string;
}

export interface Timing {
  /** When the first file was written. */
  savedAt: number;
  ms: number;
  hasReloaded: boolean;
}

const reportsByPage = new WeakMap<Page, EventEmitter>();

/** Unlike `evaluate`, this tries again if the page is being reloaded. */
const runInPage = (page: Page, code: string) => page.waitForFunction(`(() => { ${code}; return true; })()`);

/** Each report is an event, named by the text that was shown. */
async function reportsOf(page: Page): Promise<EventEmitter> {
  if (!reportsByPage.has(page)) {
    const reports = new EventEmitter();
    reportsByPage.set(page, reports);
    await page.exposeFunction('reportShown', (report) => reports.emit(report.text, report));
    await page.addInitScript(WATCHER);
    await runInPage(page, WATCHER);
  }
  return reportsByPage.get(page);
}

export async function timeSave(
  lab: Folder,
  page: Page,
  { files, text, selector }: Save,
  notBefore = 0,
): Promise<Timing> {
  const reports = await reportsOf(page);
  await runInPage(page, `watchForText(${JSON.stringify({ selector, text })})`);
  if (notBefore > Date.now()) await sleep(notBefore - Date.now());
  const savedAt = Date.now();
  lab.write(files);
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  const [{ shownAt, hasReloaded }] = await once(reports, text, { signal }).catch(() => {
    throw new Error(`The page did not show "${text}" after a save of ${Object.keys(files).join(', ')}.`);
  });
  return { savedAt, ms: shownAt - savedAt, hasReloaded };
}

/** Each save comes a second after the last one, or as soon as that one is shown if it took longer. */
export async function timeSaves(lab: Folder, page: Page, saves: (() => Save)[]): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const save of saves) {
    const lastSavedAt = timings.at(-1)?.savedAt ?? Date.now();
    timings.push(await timeSave(lab, page, save(), lastSavedAt + MS_BETWEEN_SAVES));
  }
  return timings;
}
