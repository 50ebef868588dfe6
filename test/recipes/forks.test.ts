import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { elmJson } from '../support/elm';
import { workerMain } from '../support/elm-sources';
import { inFolder, packageFiles, saidByScript } from '../support/local-packages';
import { runInShell } from '../support/readme';
import { Recipe } from '../support/recipes';
import { compileAndRun } from '../support/without-parcel';

const recipe = new Recipe('A virtual DOM that survives translators and extensions');

const MODULES = { 'virtual-dom': 'Dom', browser: 'Window', html: 'Tags' };

test('a build and the test script both get the three packages from where the recipe clones them', async () => {
  const outline = elmJson();
  const app = recipe.project();
  for (const [name, module] of Object.entries(MODULES)) {
    const folder = recipe.command(`lydell/${name}`).split(' ').at(-1);
    const [, version] = new RegExp(`elm/${name}\\s(\\d+\\.\\d+\\.\\d+)`).exec(recipe.text);
    const files = packageFiles(`elm/${name}`, module, `"our ${name}"`);
    Object.assign(files['elm.json'], { version });
    app.write(inFolder(folder, files));
    delete outline.dependencies.indirect[`elm/${name}`];
    outline.dependencies.direct[`elm/${name}`] = version;
  }
  const imports = 'import Dom\nimport Tags\nimport Window';
  const main = workerMain('Main', 'String.join ", " [ Dom.text, Window.text, Tags.text ]', imports);
  app.write({ 'elm.json': outline, 'src/Main.elm': main });
  const saying = 'our virtual-dom, our browser, our html';
  expect(await compileAndRun(app)).toEqual([saying]);

  // The bare compiler stands in for elm-test. Now and then, its own threads race for a file in a cold elm-stuff.
  const make = 'elm make src/Main.elm --output=raw.js';
  app.write({ 'node_modules/.bin/elm-test': `#!/bin/sh\n${make} || ${make}\n` });
  chmodSync(app.path('node_modules/.bin/elm-test'), 0o755);
  await runInShell(app, 'npm test');
  expect(await saidByScript(app)).toBe(saying);
});
