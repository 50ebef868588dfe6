// Writes the last lines of a CI run: each skipped test with its reason, and then the counts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reporter, TestModule, Vitest } from 'vitest/node';

function summarize(files: readonly TestModule[], errorsOutsideTests: number): string {
  let passed = 0;
  let failed = errorsOutsideTests;
  const skipped: string[] = [];
  for (const file of files) {
    // A file that cannot load, or a hook that throws, fails no test of its own.
    const brokenGroups = [file, ...file.children.allSuites()].filter((group) => group.errors().length > 0);
    failed += brokenGroups.length;
    for (const test of file.children.allTests()) {
      const result = test.result();
      if (result.state === 'passed') passed++;
      else if (result.state !== 'skipped') failed++;
      else skipped.push(`Skipped: ${file.relativeModuleId} > ${test.fullName}. ${result.note ?? ''}`.trim());
    }
  }
  const lines = [...skipped];
  if (skipped.length > 0) lines.push(`${skipped.length} skipped`);
  lines.push(`${passed} passed, ${failed} failed`);
  return lines.join('\n');
}

/** It writes test-summary.txt in the project's .cache, since Vitest may print more after a reporter's last word. */
export default class SummaryReporter implements Reporter {
  #folder = '';

  onInit(vitest: Vitest): void {
    this.#folder = join(vitest.config.root, '.cache');
  }

  onTestRunEnd(files: readonly TestModule[], unhandledErrors: readonly unknown[]): void {
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(join(this.#folder, 'test-summary.txt'), `${summarize(files, unhandledErrors.length)}\n`);
  }
}
