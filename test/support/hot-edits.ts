import { expect } from 'vitest';
import type { Tab } from './browser';
import { CLEARED, readWarnings } from './console-record';
import { LABEL, START_MAIN } from './counter-app';
import { page } from './elm-sources';
import type { Files, Folder } from './folder';
import { project } from './project';

export interface HotSettings {
  debug?: boolean;
  options?: object;
}

/** A page that starts src/Main.elm, with a label for `swap` to change. */
export function hotApp(files: Files, { debug = false, options = {} }: HotSettings = {}): Folder {
  return project({
    'src/index.html': page(),
    'src/index.js': START_MAIN,
    'src/Label.elm': LABEL,
    ...files,
  }).options({ debug, ...options });
}

/** Makes an edit that must be swapped in. It changes the label too, to show when the swap has happened. */
export async function swap(
  app: Folder,
  tab: Tab,
  label: string,
  ...edits: [from: string, to: string][]
): Promise<void> {
  app.write({
    'src/Main.elm': edits.reduce(
      (source, [from, to]) => replaced(source, from, to),
      app.read('src/Main.elm'),
    ),
  });
  app.write({ 'src/Label.elm': LABEL.replace('one', label) });
  await tab.shows(label);
  expect(tab.loads, tab.console.join('\n')).toBe(1);
}

/**
 * Checks that the page reloaded once, and that its console gave the reason once before that and once after.
 * A server can send two updates for one save. Each may clear the console, so only what follows the last one counts.
 */
export async function expectOneReload(tab: Tab, reason: string): Promise<void> {
  const reasonsIn = (lines: string[]) => lines.filter((line) => line.startsWith('[parcel-elm]'));
  const message = `[parcel-elm] The page reloads: ${reason}.`;
  // An app can draw before its page counts as loaded.
  await expect.poll(() => tab.loads).toBeGreaterThan(1);
  const { earlierPages, thisPage } = await readWarnings(tab.page);
  expect({
    loads: tab.loads,
    before: reasonsIn(earlierPages.slice(earlierPages.lastIndexOf(CLEARED) + 1)),
    after: reasonsIn(thisPage),
  }).toEqual({ loads: 2, before: [message], after: [message] });
}

export function replaced(source: string, from: string, to: string): string {
  expect(source).toContain(from);
  return source.replaceAll(from, () => to);
}
