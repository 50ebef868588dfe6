import { expect, test } from 'vitest';
import { loadPackage } from '../../../../../test/support/core';

const { describeLazyModules } = loadPackage('parcel-plugins/dist/reporter/lazy-text');

const chunk = (owner: string | undefined, bytes: number, more = {}) => ({
  owner,
  bytes,
  modules: [owner],
  holds: owner ? [owner] : [],
  isOnEveryVisit: false,
  ...more,
});

test('the report names the other lazy modules that load with each', () => {
  const chunks = [
    chunk(undefined, 500, { modules: ['Article', 'Editor', 'Login'], holds: ['Login'] }),
    chunk('Tags', 1000, { modules: ['Tags', 'Editor'] }),
    chunk('Article', 8000, { modules: ['Article', 'Comments'], holds: ['Article', 'Comments'] }),
    chunk('Editor', 3000),
    chunk('Login', 2000),
  ];
  expect(describeLazyModules('src/Main.elm', [20_000, 24_000], chunks))
    .toBe(`The first load of src/Main.elm is 20.0 kB to 24.0 kB, gzipped.
Another 14.5 kB loads on demand:
  Article     8.0 kB with Comments, and 0.5 kB for shared code and part of Login
  Editor      3.0 kB, and 1.5 kB for shared code, Tags and part of Login
  Login       2.0 kB, and 0.5 kB for shared code
  Tags        1.0 kB
  Comments  comes in 8.0 kB with Article`);
});

test('what every visit fetches counts as the first load', () => {
  const always = { isOnEveryVisit: true };
  const chunks = [
    chunk(undefined, 500, { modules: ['Header', 'Home'], holds: ['Home'], ...always }),
    chunk('Header', 4000, always),
    chunk('Home', 3000),
  ];
  const start = `The first load of src/Main.elm is 24.5 kB, gzipped.\nThat includes 4.5 kB for shared code, Header and`;
  expect(describeLazyModules('src/Main.elm', [20_000], chunks))
    .toBe(`${start} part of Home, which every visit fetches.
Another 3.0 kB loads on demand:
  Home    3.0 kB`);
  expect(describeLazyModules('src/Main.elm', [20_000], chunks.slice(0, 2))).toBe(
    `${start} Home, which every visit fetches.`,
  );
});

test('of hundreds of modules, the largest are listed and the rest are summed', () => {
  const chunks = Array.from({ length: 300 }, (_, index) =>
    chunk(`P${index}`, index < 280 ? 100 : index * 100),
  );
  const lines = describeLazyModules('src/Main.elm', [20_000], chunks).split('\n');
  expect(lines).toHaveLength(23);
  expect([lines[2], ...lines.slice(-2)]).toEqual([
    '  P299   29.9 kB',
    '  P280   28.0 kB',
    '  280 more modules have 28.0 kB in all.',
  ]);
});
