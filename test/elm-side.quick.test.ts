import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sourceFiles } from '../scripts/source-files.mjs';
import { ROOT } from './support/paths';

/** Our own names, and the option key of the transformer that we replace. */
const ALLOWED = /parcel[-_]?elm|@elm-parcel\/(?!parcel)|@parcel\/transformer-elm/gi;

test("the sources in packages/elm name nothing of Parcel's", () => {
  const files = sourceFiles('packages/elm').filter((file) => file.includes('/src/'));
  const mentions = files.flatMap((file) =>
    readFileSync(join(ROOT, file), 'utf8')
      .split('\n')
      .filter((line) => /parcel|module\.hot/i.test(line.replace(ALLOWED, '')))
      .map((line) => `${file}: ${line.trim()}`),
  );
  expect(files).toContain('packages/elm/page/src/hot-reload/crash.ts');
  expect(mentions).toEqual([]);
});
