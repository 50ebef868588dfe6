// Sources in the places that a bundler's watcher may not see.
import { describe, expect, test } from 'vitest';
import { open } from '../../support/browser';
import { elmJson } from '../../support/elm';
import { constant, nodeEntry, workerMain } from '../../support/elm-sources';
import { project } from '../../support/project';
import { generate, laidOut, LAYOUTS } from '../../support/source-layouts';
import { buildAfter, buildAndRun, buildErrors, failed, FOR_NODE, needs, serve } from '../bundler';
import { ofCore, sampled } from '../depth';

describe.each(sampled(Object.entries(LAYOUTS)))('a source directory %s', (_, layout) => {
  test('is hot-reloaded, also after it was deleted and made again', async () => {
    needs('hot reload');
    const app = laidOut(layout);
    const server = await serve(app);
    const tab = await open(server.url);
    await tab.page.click('.Main');
    generate(app, layout, 'edited');
    await tab.shows('edited 1.');

    await buildAfter(server, () => app.remove(layout.generated), failed);
    generate(app, layout, 'remade');
    await tab.shows('remade 1.');
    generate(app, layout, 'edited again');
    await tab.shows('edited again 1.');

    generate(app.remove(layout.generated), layout, 'remade at once');
    await tab.shows('remade at once 1.');
    generate(app, layout, 'last');
    await tab.shows('last 1.');
    expect(tab.loads).toBe(1);
  });
});

ofCore.test.each(['out', '../out'])(
  'a cached build sees a module that appears behind a link to %s',
  async (folder) => {
    const app = project({
      'elm.json': elmJson({ sourceDirectories: ['src', 'gen'] }),
      'src/Main.elm': workerMain('Main', 'Dep.value', 'import Dep'),
      'src/Dep.elm': constant('Dep', 'own'),
      [`${folder}/.keep`]: '',
      ...nodeEntry('./Main.elm'),
    }).link('gen', folder);
    expect(await buildAndRun(app)).toEqual(['own']);
    app.write({ [`${folder}/Dep.elm`]: constant('Dep', 'twin') });
    expect(await buildErrors(app, FOR_NODE)).toContain('AMBIGUOUS');
  },
);
