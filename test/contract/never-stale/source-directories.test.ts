// Sources in the places where Parcel's watcher is blind.
import { readdirSync, renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { open } from '../../support/browser';
import { elmJson } from '../../support/elm';
import { constant, nodeEntry, page, workerMain } from '../../support/elm-sources';
import type { Folder } from '../../support/folder';
import { counter, START_MAIN } from '../../support/hot-apps';
import { buildAndRun, FOR_NODE } from '../../support/node-target';
import { buildErrors, failed, serve } from '../../support/parcel';
import { project } from '../../support/project';

const MODULE = 'Api.Deep.Text';

interface Layout {
  sourceDirectories: string[];
  /** The real folder that holds Api/Deep/Text.elm, which a generator deletes and makes again. */
  generated: string;
  link?: [path: string, target: string];
}

const LAYOUTS: Record<string, Layout> = {
  'outside the project': { sourceDirectories: ['src', '../gen'], generated: '../gen' },
  'inside the project': { sourceDirectories: ['src', 'gen'], generated: 'gen' },
  'linked from outside': { sourceDirectories: ['src', 'gen'], generated: '../out', link: ['gen', '../out'] },
  'linked from inside': { sourceDirectories: ['src', 'gen'], generated: 'out', link: ['gen', 'out'] },
  'with a linked folder of modules': {
    sourceDirectories: ['src'],
    generated: 'out',
    link: ['src/Api', '../out/Api'],
  },
  'with a linked module': {
    sourceDirectories: ['src'],
    generated: '../out',
    link: ['src/Api/Deep/Text.elm', '../../../../out/Api/Deep/Text.elm'],
  },
};

function generate(app: Folder, { generated }: Layout, text: string): Folder {
  return app.write({ [`${generated}/Api/Deep/Text.elm`]: constant(MODULE, text) });
}

function laidOut(layout: Layout): Folder {
  const app = project({
    'elm.json': elmJson(layout),
    'src/Label.elm': `module Label exposing (text)\nimport ${MODULE}\ntext = ${MODULE}.value\n`,
    'src/Main.elm': counter('element'),
    'src/index.js': START_MAIN,
    'src/index.html': page(),
  });
  if (layout.link) app.link(...layout.link);
  return generate(app, layout, 'first');
}

describe.each(Object.entries(LAYOUTS))('a source directory %s', (_, layout) => {
  test('is hot-reloaded, also after it was deleted and made again', async () => {
    const app = laidOut(layout);
    const parcel = await serve(app);
    const tab = await open(parcel.url);
    await tab.page.click('.Main');
    generate(app, layout, 'edited');
    await tab.shows('edited 1.');

    await parcel.after(() => app.remove(layout.generated), failed);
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

test.each<[string, (app: Folder) => object | void]>([
  [
    'is a link',
    (app) => {
      renameSync(app.path('node_modules'), app.path('../modules'));
      app.link('node_modules', '../modules');
    },
  ],
  ['is not watched', () => ({ watchIgnore: ['node_modules'] })],
])('an edit outside the project shows if node_modules %s, and leaves no file behind', async (_, arrange) => {
  const layout = LAYOUTS['outside the project'];
  const app = laidOut(layout);
  const tab = await open((await serve(app, { parcel: arrange(app) || {} })).url);
  const before = readdirSync(app.root);
  generate(app, layout, 'edited');
  await tab.shows('edited 0.');
  await expect.poll(() => readdirSync(app.root)).toEqual(before);
});

test.each(['out', '../out'])(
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
