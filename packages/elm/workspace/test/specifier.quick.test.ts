import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { mayConcernElm, parseSpecifier } from '../src/specifier';

test('members come out as they went in, however the query joins them', () => {
  const names = [
    './A.elm',
    '../c++/B.elm',
    './my app/Ü.elm',
    './{A,B}.elm',
    './50% off/C.elm',
    './R&D/*.elm',
    'alias',
  ];
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const members = random.many(1, 5, () => random.pick(names));
    const spelled = members.map((name) => (random.chance(30) ? encodeURIComponent(name) : name));
    const query = spelled.reduce(
      (joined, name) => joined + random.pick([',', '&with=', '&other=1&with=']) + name,
    );
    expect(parseSpecifier(`./Main.elm?with=${query}`)).toMatchObject({ path: './Main.elm', members });
  }
});

test('other imports are passed over', () => {
  expect(['react', './elm.js', './a.elmo', './helm', './a.png?width=1'].filter(mayConcernElm)).toEqual([]);
});
