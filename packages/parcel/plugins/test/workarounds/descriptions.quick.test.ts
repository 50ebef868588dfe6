import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../../test/support/paths';

const require = createRequire(import.meta.url);
const BUILT = join(ROOT, 'packages/parcel/config/node_modules/@elm-parcel/parcel-plugins/dist/workarounds');

const NAMES = readdirSync(join(import.meta.dirname, '../../src/workarounds'))
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => basename(file, '.ts'));

const descriptionOf = (name: string) => require(join(BUILT, name)).description;

test.each(NAMES)('%s has a full description', (name) => {
  const sentences = expect.stringMatching(/^[A-Z].{20,}\.$/);
  expect(descriptionOf(name)).toEqual({
    name,
    fault: sentences,
    upstream: expect.stringMatching(/^(https:\/\/\S+|none found)$/),
    testedOn: expect.toSatisfy((releases: string[]) => releases.every((each) => /^2\.\d+\.\d+$/.test(each))),
    whenOff: sentences,
  });
});

test('every workaround was tested on the installed Parcel', () => {
  const { version } = require('@parcel/core/package.json');
  expect(
    NAMES.filter((name) => !descriptionOf(name).testedOn.includes(version)),
    `Run the test of each with and without it. Remove it, or add ${version} to its "testedOn"`,
  ).toEqual([]);
});
