import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/paths';

// Vitest passes over a filter that matches nothing, so a renamed file would leave the list unnoticed.
test('every file that the workflow runs on Windows exists', () => {
  const listed = readFileSync(join(ROOT, '.github/windows-tests.txt'), 'utf8').match(/^[^#\n].*/gm);
  expect(listed.filter((file) => !existsSync(join(ROOT, file)))).toEqual([]);
});
