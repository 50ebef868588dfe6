import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { synthetic } from '../../src/program/definition';
import { layeredLinksOf } from '../../src/program/layers/layered-links';
import { layersOf, passByLayer, withLayers } from '../../src/program/layers/layers';
import { Links } from '../../src/program/links';

const LAYERS = 6;
const VALUES = 4;

const nameOf = (layer: number, value: number) =>
  layer === 0 ? `$elm$core$List$v${value}` : `$author$project$M${layer}$v${value}`;

function randomLayer(random: Random, layer: number) {
  return Array.from({ length: VALUES }, (_, value) => {
    const references = random.many(0, 3, () => nameOf(random.int(layer + 1), random.int(VALUES)));
    return synthetic(nameOf(layer, value), '', { references: [...references, 'local'] });
  });
}

test('after each change of a layer, the mains reach what they reach in the whole list', () => {
  const mains = [0, 1].map((value) => ({
    module: 'Main',
    init: nameOf(LAYERS - 1, value),
    flagsDecoder: '',
  }));
  for (const seed of seeds(100)) {
    const random = new Random(seed);
    const layers = Array.from({ length: LAYERS }, (_, layer) => randomLayer(random, layer));
    for (let step = 0; step < 20; step++) {
      const changed = random.int(LAYERS);
      // Half of the new layers need the same names as the old ones, but perhaps for other values.
      const { references } = layers[changed][random.int(VALUES)];
      layers[changed] = random.chance(50)
        ? randomLayer(random, changed)
        : layers[changed].map((each, index) => (index === 0 ? { ...each, references } : { ...each }));
      const program = withLayers({ definitions: [], mains }, [...layers]);
      const roots = random.pick([mains, mains.slice(1)]);
      const reach = layeredLinksOf(program).reachedFrom(roots);
      const expected = new Links(program.definitions).reachedFromNames(roots.map(({ init }) => init));
      expect(layers.flatMap((layer) => reach.get(layer)?.definitions ?? [])).toEqual(
        program.definitions.filter((each) => expected.has(each)),
      );
    }
  }
});

test('a pass looks only at the layers that are new', () => {
  const random = new Random(1);
  const [first, second, third] = [0, 1, 1].map((layer) => randomLayer(random, layer));
  const seen = [];
  const pass = passByLayer((definition) => {
    seen.push(definition);
    return { ...definition };
  });
  const [before, after] = [second, third].map((last) =>
    pass(withLayers({ definitions: [], mains: [] }, [first, last])),
  );
  expect(seen).toEqual([...first, ...second, ...third]);
  expect(layersOf(after)[0]).toBe(layersOf(before)[0]);
});
