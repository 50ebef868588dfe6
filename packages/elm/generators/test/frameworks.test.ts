import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Files, Folder } from '../../../../test/support/folder';
import {
  countingPage,
  elmLandProject,
  elmSpaProject,
  linkFramework,
  staticPage,
} from '../../../../test/support/frameworks';
import { parcelElm, runScript } from '../../../../test/support/node';
import { project } from '../../../../test/support/project';
import { compileErrors, workspaceIn } from '../../../../test/support/without-parcel';

const LAYOUT = `module Layouts.Side exposing (Model, Msg, Props, layout)

type alias Props contentMsg =
    { onClose : contentMsg }

layout : Props contentMsg -> Shared.Model -> Route () -> Layout () Model Msg contentMsg
layout props shared route =
    Layout.new { init = init, update = update, view = view, subscriptions = subscriptions }
`;

const PROTECTED_PAGE = `module Pages.Users.Id_ exposing (Model, Msg, page)

{-| page = Page.element
-}

page : Auth.User -> Shared.Model -> Route { id : String } -> Page Model Msg
page user shared route =
    Page.new { init = init, update = update, view = view, subscriptions = subscriptions }
`;

function using(name: 'elm-land' | 'elm-spa', files: Files): Folder {
  const app = linkFramework(project(files), name).options({ framework: name });
  app.write({ '../runs': '', '../count.cjs': `require('fs').appendFileSync(__dirname + '/runs', '.');` });
  return app;
}

/** Gives a function that generates, and tells how often the framework ran and which files changed. */
function generatorOf(app: Folder) {
  const NODE_OPTIONS = `--require ${JSON.stringify(app.path('../count.cjs'))}`;
  const workspace = workspaceIn(app, { env: { ...process.env, ...app.env, NODE_OPTIONS } });
  const shown = (paths: string[]) =>
    paths.map((path) => path.slice(app.root.length + 1).replaceAll('\\', '/'));
  return async () => {
    app.write({ '../runs': '' });
    const { written, removed, problems } = await workspace.updateGeneratedModules();
    return { runs: app.read('../runs').length, written: shown(written), removed: shown(removed), problems };
  };
}

function modulesIn(app: Folder, folder: string): Record<string, string> {
  const files = app.list(folder).filter((file) => file.endsWith('.elm') && !file.startsWith('templates'));
  return Object.fromEntries(files.map((file) => [file, app.read(`${folder}/${file}`)]));
}

const NOTHING = { runs: 0, written: [], removed: [], problems: [] };

test('Elm Land gives the modules that its own command does, and runs only for edits that it looks at', async () => {
  const app = using('elm-land', {
    ...elmLandProject(),
    'src/Pages/About.elm': staticPage('About'),
    'src/Pages/Users/Id_.elm': PROTECTED_PAGE,
    'src/Layouts/Side.elm': LAYOUT,
  });
  const generate = generatorOf(app);
  expect(await generate()).toMatchObject({ runs: 1, problems: [] });
  const ours = modulesIn(app, '.elm-land');
  app.remove('.elm-land');
  expect(runScript(app, 'node_modules/elm-land/src/index.js', 'generate').status).toBe(0);
  expect(ours).toEqual(modulesIn(app, '.elm-land'));

  app.edit('src/Pages/About.elm', 'text "About"', 'text "Us"');
  app
    .edit('src/Pages/Home_.elm', ' counts ', ' has ')
    .edit('src/Pages/Home_.elm', 'import Html\n', 'import Html\nimport Set\n');
  app.edit('elm-land.json', '"debugger": true', '"debugger": false');
  expect(await generate()).toEqual(NOTHING);
  expect(await generatorOf(app)(), 'in another workspace').toEqual(NOTHING);

  // Elm Land takes a page that it cannot parse for a static one. Mending it must not leave that behind.
  app.write({ 'src/Pages/About.elm': `${countingPage('About')}\nbroken = (\n` });
  const routesTime = statSync(app.path('.elm-land/src/Route/Path.elm')).mtimeMs;
  expect(await generate()).toMatchObject({ runs: 1, problems: [] });
  app.write({ 'src/Pages/About.elm': countingPage('About') });
  expect(await generate()).toEqual(NOTHING);
  expect(app.read('.elm-land/src/Main/Pages/Model.elm')).toContain('About Pages.About.Model');
  expect(statSync(app.path('.elm-land/src/Route/Path.elm')).mtimeMs).toBe(routesTime);

  app.write({ 'src/View.elm': app.read('.elm-land/src/View.elm'), '.elm-land/src/Mine.elm': '' });
  app.edit('elm-land.json', '"useHashRouting": false', '"useHashRouting": true');
  expect(await generate()).toMatchObject({
    written: expect.arrayContaining(['.elm-land/src/Route/Path.elm']),
    removed: ['.elm-land/src/View.elm'],
  });
});

test("elm-spa follows its pages, and a failure has the generator's own words", async () => {
  const app = using('elm-spa', { ...elmSpaProject(), 'src/Pages/About.elm': staticPage('About') });
  const check = parcelElm(app, 'generate', '--check');
  expect([check.status, app.exists('.elm-spa')]).toEqual([1, false]);
  const generate = generatorOf(app);
  expect(await generate()).toMatchObject({ problems: [] });
  const ours = modulesIn(app, '.elm-spa');
  app.remove('.elm-spa');
  expect(runScript(app, 'node_modules/elm-spa/dist/src/index.js', 'gen').status).toBe(0);
  expect(ours).toEqual(modulesIn(app, '.elm-spa'));

  app.edit('src/Pages/About.elm', 'text "About"', 'text "Us"');
  expect(await generate()).toEqual(NOTHING);

  app.edit('src/Pages/About.elm', 'exposing (page)', 'exposing (other)');
  expect((await generate()).problems).toEqual([
    {
      tag: 'generate',
      message: '"elm-spa gen" failed: it exited with code 1.',
      places: [{ file: app.path('src/Pages/About.elm') }],
      details: expect.stringContaining('elm-spa expected one of these module definitions:'),
    },
  ]);
  app.remove('src/Pages/About.elm');
  expect(await generate()).toMatchObject({
    removed: ['.elm-spa/generated/Gen/Params/About.elm'],
    problems: [],
  });
  expect(app.read('.elm-spa/generated/Gen/Route.elm')).not.toContain('About');

  app.write({ 'src/Main.elm': app.read('.elm-spa/defaults/Main.elm') });
  expect(
    await workspaceIn(app).resolve('../.elm-spa/defaults/Main.elm', app.path('src/index.js')),
  ).toMatchObject({
    problems: [
      {
        message:
          '../.elm-spa/defaults/Main.elm is not generated, since the project has a src/Main.elm of its own.',
        hints: ['Import "./Main.elm".'],
      },
    ],
  });
});

test('a project that cannot run its framework is told why', async () => {
  const app = using('elm-land', elmLandProject());
  // Like Elm Land after an exception, this one prints it and exits with 0.
  app.remove('node_modules/elm-land').write({
    'node_modules/elm-land/package.json': { version: '0.20.1', bin: { 'elm-land': 'cli.js' } },
    'node_modules/elm-land/cli.js': 'console.error("\\x1b[31mOut of luck\\x1b[0m");',
  });
  const errors = () => compileErrors(app, { files: ['.elm-land/src/Main.elm'] });
  expect(await errors()).toMatchInlineSnapshot(`
    ""elm-land generate" failed: it wrote no routes.
    at package.json:5:18
    Out of luck"
  `);
  app.remove('elm-land.json');
  expect(await errors()).toMatchInlineSnapshot(`
    "There is no elm-land.json beside elm.json.
    at package.json:5:18"
  `);
  app.remove('node_modules/elm-land');
  expect(await errors()).toMatchInlineSnapshot(`
    "The npm package elm-land is not installed in this project.
    at package.json:5:18
    hint: Run "npm install --save-dev elm-land"."
  `);
  app.options({ framework: 'elm-spa' });
  expect(await errors()).toMatchInlineSnapshot(`
    "Elm cannot find the modules that elm-spa generates, because ".elm-spa/defaults" is not one of its source directories.
    at elm.json:3:25
    hint: Add ".elm-spa/defaults" to "source-directories" in elm.json, or remove the "framework" option."
  `);
});
