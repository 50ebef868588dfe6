import { describe, expect, test } from 'vitest';
import { LIBRARY } from '../../../../../test/support/library-source';
import { runNode } from '../../../../../test/support/node';
import { build } from '../../../../../test/support/parcel';
import { example, project } from '../../../../../test/support/project';

test.each(['main', 'module'])('unused exports are shaken out of a library target for "%s"', async (field) => {
  const file = field === 'main' ? 'dist/sum.cjs' : 'dist/sum.mjs';
  const app = project({
    ...LIBRARY,
    'src/index.js': "import { total } from './Lib.elm';\nexport const sum = (...numbers) => total(numbers);",
  }).manifest({ source: 'src/index.js', [field]: file });
  await build(app, { entries: '.' });
  const use = `import('./${file}').then((lib) => console.log((lib.default ?? lib).sum(1, 2)))`;
  expect(runNode(app, '-e', use)).toBe('3');
  expect(app.read(file)).not.toMatch(/nobody calls this|not a number/);
});

describe('a library target gives a package for plain Node', () => {
  const packageOutline = {
    type: 'package',
    name: 'some-one/geo',
    summary: 'Geometry',
    license: 'MIT',
    version: '1.0.0',
    'exposed-modules': ['Geo'],
    'elm-version': '0.19.0 <= v < 0.20.0',
    dependencies: { 'elm/core': '1.0.0 <= v < 2.0.0' },
    'test-dependencies': {},
  };

  test.each([
    ['an application', {}],
    ['a package', { 'elm.json': packageOutline }],
  ])('from %s', async (_, files) => {
    const app = example('library').write(files);
    const before = [app.read('elm.json'), app.read('src/Geo.elm')];
    await build(app, { entries: '.' });
    const use =
      "console.log(JSON.stringify([geo.scale(2, [{ x: 4 }]), geo.area({ tag: 'Box', args: [{ w: 2, h: 3 }] }), geo.origin]))";
    expect(runNode(app, '-e', `const geo = require('.'); ${use}`)).toBe('[[{"x":8}],6,{"x":0}]');
    expect(runNode(app, '-e', `import('./dist/geo.mjs').then((geo) => ${use})`)).toBe(
      '[[{"x":8}],6,{"x":0}]',
    );
    expect([app.read('elm.json'), app.read('src/Geo.elm')]).toEqual(before);
    expect(app.list('src')).toEqual(['Geo.elm', 'Geo.elm.d.ts']);
  });
});
