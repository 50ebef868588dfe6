// Chromium moves its inspector to the next page while the old one still runs, so console events can be repeated or
// lost around a reload. Here the pages keep their own record, in storage that outlasts one.
import type { Page } from 'playwright-core';

const KEY = 'console-record';

export const CLEARED = 'console.clear';

/** Call it before the first page loads. */
export async function recordWarnings(page: Page): Promise<void> {
  await page.addInitScript(
    ({ key, cleared }) => {
      const record = (line: string) => {
        const entries = JSON.parse(sessionStorage.getItem(key) ?? '[]');
        sessionStorage.setItem(key, JSON.stringify([...entries, { load: performance.timeOrigin, line }]));
      };
      const { clear, warn } = console;
      console.clear = () => {
        record(cleared);
        clear();
      };
      console.warn = (...values) => {
        record(String(values[0]));
        warn(...values);
      };
    },
    { key: KEY, cleared: CLEARED },
  );
}

/** The warnings in their order, with `CLEARED` wherever the console was cleared. */
export function readWarnings(page: Page): Promise<{ earlierPages: string[]; thisPage: string[] }> {
  return page.evaluate((key) => {
    const earlierPages = [];
    const thisPage = [];
    for (const { load, line } of JSON.parse(sessionStorage.getItem(key) ?? '[]')) {
      if (load === performance.timeOrigin) thisPage.push(line);
      else earlierPages.push(line);
    }
    return { earlierPages, thisPage };
  }, KEY);
}
