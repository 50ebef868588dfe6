// A test of the contract that leaned on Parcel would pass with another driver, and show nothing about that bundler.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { withTheirImports } from './support/imports';
import { ROOT } from './support/paths';

const CONTRACT = join(ROOT, 'test/contract');
const FILES = readdirSync(CONTRACT, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && file !== 'drivers.ts')
  .map((file) => join(CONTRACT, file));

const OUR_OWN_NAMES = /parcel-elm|parcelElm|PARCEL_ELM|@elm-parcel/g;
const PARCELS_WORDS =
  /parcel|should[A-Z]\w+|scope hoist|publicUrl|distDir|browserslist|diagnostic|codeFrames|codeHighlights|module\.hot/gi;

const nameOf = (file: string): string => relative(ROOT, file).replaceAll(sep, '/');

test('the contract suite names nothing of Parcel', () => {
  const wordsIn = (file: string) =>
    readFileSync(file, 'utf8').replace(OUR_OWN_NAMES, '').match(PARCELS_WORDS) ?? [];
  expect(FILES.flatMap((file) => wordsIn(file).map((word) => `${nameOf(file)}: ${word}`))).toEqual([]);
});

test('the contract suite reaches Parcel through no import', () => {
  const reached = [...withTheirImports(FILES)].map(nameOf);
  expect(reached).toContain('test/support/chromium.ts');
  expect(reached.filter((file) => file.includes('parcel'))).toEqual([]);
});
