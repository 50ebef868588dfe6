import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCore } from '../../../../../test/support/core';
import { ELM_HOME, ELM_VERSION } from '../../../../../test/support/elm';
import { Random, seeds } from '../../../../../test/support/random';

const { readRegistry, writeRegistry } = loadCore('compile/packages/home/registry');

test('the registry that Elm uses is written back byte for byte', () => {
  const bytes = readFileSync(join(ELM_HOME, ELM_VERSION, 'packages/registry.dat'));
  expect(Buffer.from(writeRegistry(readRegistry(bytes, ELM_VERSION), ELM_VERSION))).toEqual(bytes);
});

test.each(['0.19.1', '0.19.3'])(
  'any registry of %s is read as it was written, and no part of one is',
  (format) => {
    for (const seed of seeds(50)) {
      const random = new Random(seed);
      const number = () => random.pick([0, 1, 2, 10, 254, 255, 256, 9999]);
      const newestFirst = (a: number[], b: number[]) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2];
      const entries = random.many(0, 8, (index): [string, string[]] => [
        `${random.pick(['elm', 'elm-explorations', 'A', 'z'])}/p${index}`,
        random
          .many(1, 4, () => [number(), number(), number()])
          .sort(newestFirst)
          .map((each) => each.join('.')),
      ]);
      const registry = { count: random.int(70_000), versions: new Map(entries) };
      const shuffled = new Map(entries.map(([name, versions]) => [name, versions.toReversed()]));
      const bytes = writeRegistry({ ...registry, versions: shuffled }, format);
      expect(readRegistry(bytes, format), `seed ${seed}`).toEqual(registry);
      expect(readRegistry(bytes.subarray(0, random.int(bytes.length)), format)).toBeUndefined();
    }
  },
);
