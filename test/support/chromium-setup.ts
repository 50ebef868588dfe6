// Obtains Chromium before the tests start, so that no test's time goes to that, and only if one may need it.
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { withTheirImports } from './imports';

export default async function setup({ vitest }: TestProject): Promise<void> {
  const testFiles = vitest.state.getPaths().filter((file) => !file.endsWith('.quick.test.ts'));
  if (!withTheirImports(testFiles).has(join(import.meta.dirname, 'chromium.ts'))) return;
  const { ensureChromium } = await import('./chromium');
  ensureChromium();
}
