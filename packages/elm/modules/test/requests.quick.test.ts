import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../../../test/support/random';
import { load } from './load';

const { queryOf, readRequest } = load('requests');

const PIECES = [
  'a',
  'Main.elm',
  ' ',
  '%',
  '%2F',
  '+',
  '&',
  '?',
  '#',
  '!',
  '~',
  '.',
  'ü',
  '日本',
  '😀',
  '"',
  'elm=main~',
];

test('a request comes back from its query, whatever a bundler decodes or adds, and in any folder', () => {
  const random = new Random(1);
  const text = () => `x${random.pick(PIECES)}${random.pick(PIECES)}${random.pick(PIECES)}`;
  for (let round = 0; round < 500; round++) {
    const [file, importer] = [`${text()}/${text()}`, `../${text()}`];
    const rest = {
      kind: random.pick(['import', 'inner', 'data-url']),
      text: text(),
      name: random.pick(['chunk3', undefined]),
    };
    const requestIn = (root: string) => ({
      ...rest,
      file: resolve(root, file),
      importer: resolve(root, importer),
    });
    const query = queryOf(resolve('/one/app'), requestIn('/one/app'));
    expect(query).toMatch(/^\?elm=[\w~-]+$/);
    const url = `/src/Main.elm?t=1&import&${query.slice(1)}&v=2`;
    expect(readRequest(resolve('/two/app'), url)).toEqual(requestIn('/two/app'));
  }
});

test.each(['./Main.elm', './Main.elm?elm=1', './a.js?elm=main~bm90IGpzb24', './a.js?elm=main~e30'])(
  '%s holds no request',
  (id) => expect(readRequest(resolve('/app'), id)).toBeUndefined(),
);
