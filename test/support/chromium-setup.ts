// Obtains Chromium before the tests start, so that no test's time goes to that, and only if one may need it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';

function withTheirImports(testFiles: string[]): Set<string> {
  const found = new Set(testFiles.map((file) => resolve(file)));
  for (const file of found) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)';$/gm)) {
      const imported = resolve(dirname(file), `${specifier}.ts`);
      if (existsSync(imported)) found.add(imported);
    }
  }
  return found;
}

export default async function setup({ vitest }: TestProject): Promise<void> {
  const testFiles = vitest.state.getPaths().filter((file) => !file.endsWith('.quick.test.ts'));
  if (!withTheirImports(testFiles).has(join(import.meta.dirname, 'chromium.ts'))) return;
  const { ensureChromium } = await import('./chromium');
  ensureChromium();
}
