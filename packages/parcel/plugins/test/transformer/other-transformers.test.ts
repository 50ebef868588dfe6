import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { open, openBuilt } from '../../../../../test/support/browser';
import { page, staticMain } from '../../../../../test/support/elm-sources';
import type { Files } from '../../../../../test/support/folder';
import { counter, LABEL, START_MAIN, swap } from '../../../../../test/support/hot-apps';
import { build, buildErrors, serve } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

/** A transformer that warns of each asset that it sees, and returns the JavaScript expression `result`. */
function transformer(result: string): string {
  return `const { Transformer } = require(${JSON.stringify(join(ROOT, 'node_modules/@parcel/plugin'))});
    module.exports = new Transformer({
      async transform({ asset, logger }) {
        logger.warn({ message: 'saw ' + asset.type });
        return ${result};
      },
    });`;
}

const SAME = '[asset]';
const REMADE = '[{ type: asset.type, content: await asset.getCode() }]';

/** An app that is large enough to skip Parcel's JavaScript pipeline. */
function largeApp(transformers: object, result: string, files: Files = {}) {
  return project({
    '.parcelrc': { extends: 'parcel-config-elm', transformers },
    'mine.cjs': transformer(result),
    'src/Ballast.elm': `module Ballast exposing (text)\ntext = "${'x'.repeat(200_000)}"\n`,
    'src/Main.elm': counter('element')
      .replace('import Label', 'import Label\nimport Ballast')
      .replace('(Label.text', '(String.left 0 Ballast.text ++ Label.text'),
    'src/Label.elm': LABEL,
    'src/Other.elm': staticMain('Other'),
    'src/index.js': START_MAIN,
    'src/index.html': page(),
    ...files,
  });
}

const WITH_OTHER = { 'src/index.js': START_MAIN.replace('Main.elm', 'Main.elm?with=./Other.elm') };

describe.each<[string, object, string, string[], Files?]>([
  ['before ours', { '*.elm': ['./mine.cjs', '...'] }, SAME, ['saw elm'], WITH_OTHER],
  ['before ours, that makes a new asset', { '*.elm': ['./mine.cjs', '...'] }, REMADE, ['saw elm']],
  ['after ours', { '*.elm': ['...', './mine.cjs'] }, SAME, [], WITH_OTHER],
  ['of Elm and JavaScript alike', { '*.{elm,js}': ['./mine.cjs', '...'] }, SAME, ['saw elm', 'saw js']],
])('a transformer %s', (_, transformers, result, seen, files) => {
  test.each([
    ['alone', {}],
    ['in a declared group', { bundles: { all: ['./src/*.elm'] } }],
  ])('leaves the build whole, %s', async (_, options) => {
    const app = largeApp(transformers, result, files).options(options);
    const { warnings } = await build(app);
    expect([...new Set(warnings.map(({ message }) => message))].sort()).toEqual(seen);
    const tab = await openBuilt(app);
    await tab.page.click('.Main');
    await tab.shows('one 1.');
    expect(await tab.page.evaluate('Object.keys(Elm)')).toEqual(files ? ['Main', 'Other'] : ['Main']);
  });

  test('leaves hot reload whole', async () => {
    const app = largeApp(transformers, result, files);
    const tab = await open((await serve(app)).url);
    await tab.page.click('.Main');
    await swap(app, tab, 'two');
    await tab.shows('two 1.');
  });
});

describe.each(['production', 'development'] as const)('an import that would be empty fails in %s', (mode) => {
  const notCompiled = `The import of ./Main.elm would lack its Elm code: no transformer turned it into JavaScript.
at src/index.js:1:21
hint: In .parcelrc, put "..." in the list of transformers for Elm files. Each must return its asset.`;

  test('when ours is left out', async () => {
    expect(await buildErrors(largeApp({ '*.elm': ['./mine.cjs'] }, SAME), { mode })).toBe(notCompiled);
  });

  test('when the asset is dropped', async () => {
    expect(await buildErrors(largeApp({ '*.elm': ['./mine.cjs', '...'] }, '[]'), { mode })).toBe(notCompiled);
  });

  test('when a new asset loses the other mains', async () => {
    const app = largeApp({ '*.elm': ['./mine.cjs', '...'] }, REMADE, WITH_OTHER);
    expect(await buildErrors(app, { mode })).toBe(
      `The import of ./Main.elm?with=./Other.elm would lack its Elm code: a transformer made a new asset of it, and Parcel then forgets which mains the import asks for.
at src/index.js:1:21
hint: Have that transformer change the asset that it is given, and return it.`,
    );
  });
});

test('Elm code that a transformer makes of another file is refused', async () => {
  const app = largeApp({ '*.txt': ['./mine.cjs'] }, "[{ type: 'elm', content: await asset.getCode() }]", {
    'src/Page.txt': staticMain('Page'),
    'src/index.js': "import { Elm } from './Page.txt';\nElm.Page.init({ node: document.body });",
  });
  expect(await buildErrors(app, { mode: 'development' })).toBe(
    `A transformer made Elm code of Page.txt, but Elm compiles only .elm files on disk.
at src/Page.txt
hint: Write the module with a script generator: see "generate" in package.json.`,
  );
});
