import { expect } from 'vitest';
import { openBuilt } from './browser';
import type { Folder } from './folder';

/** Uses the built page of test-projects/several-mains. */
export async function expectSeveralMains(
  app: Folder,
  { hasDebugger }: { hasDebugger: boolean },
): Promise<void> {
  const tab = await openBuilt(app);
  await tab.page.click('text=Pears');
  await tab.shows('You have: Pears', '#basket');
  await tab.shows('Three Elm apps', 'footer');
  expect(await tab.page.evaluate('typeof Elm')).toBe('undefined');
  expect(tab.console).toEqual([]);
  // The debugger's button is the one thing with a fixed position.
  expect((await tab.page.locator('[style*="position: fixed"]').count()) > 0).toBe(hasDebugger);
}
