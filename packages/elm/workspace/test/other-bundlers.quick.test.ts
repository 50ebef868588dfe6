// Node's own ES modules stand in for a bundler that has none of Parcel's ways.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { constant, START, workerMain } from '../../../../test/support/elm-sources';
import type { Folder } from '../../../../test/support/folder';
import { runNode } from '../../../../test/support/node';
import { project } from '../../../../test/support/project';
import { workspaceIn } from '../../../../test/support/without-parcel';

const COUNTER = `port module Main exposing (main)
import Label
port say : String -> Cmd msg
port add : (Int -> msg) -> Sub msg
main : Program () Int Int
main =
    Platform.worker
        { init = \\_ -> ( 0, Cmd.none )
        , update = \\n sum -> ( sum + n, say (Label.value ++ String.fromInt (sum + n)) )
        , subscriptions = \\_ -> add identity
        }
`;

function openForNode(app: Folder) {
  const urlOf = (file: string) => pathToFileURL(file).href;
  /** The ids that the modules import. Each is to be written as the package `id-<its index>`. */
  const imported = [];
  const bundler = {
    name: 'Node',
    specifierOf(_: string, id: { file: string; query: string }) {
      if (!id.query) return urlOf(id.file);
      if (!imported.some(({ query }) => query === id.query)) imported.push(id);
      return `id-${imported.findIndex(({ query }) => query === id.query)}`;
    },
    specifierOfReference: (_: string, file: string, { scheme }) =>
      `data:text/javascript,export default "${scheme} of ${file.slice(-8)}"`,
    hotReload: {
      exportValue: 'export default',
      importPack: (digest: string) => ({
        statement: `import pack${digest} from "${urlOf(app.path(`packs/${digest}.mjs`))}";`,
        expression: `pack${digest}`,
      }),
      connect: () => ({ statements: [], hooks: '{}' }),
    },
  };
  const workspace = workspaceIn(app, { bundler });

  /** Writes an id's modules as packages that the code in `folder` can import. */
  const write = async (folder: string, name: string, id: object, target: object) => {
    const hasPack = (digest: string) => app.exists(`packs/${digest}.mjs`);
    const { value, problems } = await workspace.load(id, { ...target, hasPack });
    expect(problems).toBeUndefined();
    for (const { specifier, code } of [{ specifier: name, ...value.main }, ...value.modules]) {
      const path = `${folder}/node_modules/${specifier}`;
      app.write({ [`${path}/package.json`]: { exports: './index.mjs' }, [`${path}/index.mjs`]: code });
    }
    for (const { digest, printed } of value.packs)
      if (printed) app.write({ [`packs/${digest}.mjs`]: printed.code });
    return value;
  };
  const idOf = async (specifier: string) =>
    (await workspace.resolve(specifier, app.path('index.js'))).value.id;
  return { idOf, write, imported };
}

test('hot reload keeps the model, with packs that are ES modules', async () => {
  const app = project({ 'src/Main.elm': COUNTER, 'src/Label.elm': constant('Label', 'old ') });
  const { idOf, write } = openForNode(app);
  const id = await idOf('./src/Main.elm');
  const target = { mode: 'development', hotReloads: true };
  const before = await write('before', 'main', id, target);
  app.edit('src/Label.elm', 'old', 'new');
  const after = await write('after', 'main', id, target);
  expect([before.form, before.packs[0].printed, after.packs[0].printed]).toEqual([
    'parts',
    expect.anything(),
    undefined,
  ]);

  const script = `
    const { ports } = (await import('./before/node_modules/main/index.mjs')).Elm.Main.init();
    const add = (n) => new Promise((resolve) => (ports.say.subscribe(resolve), ports.add.send(n)));
    console.log(await add(1));
    await import('./after/node_modules/main/index.mjs');
    console.log(await add(2));`;
  expect(runNode(app, '--input-type=module', '-e', script)).toBe('old 1\nnew 3');
});

test("the imports of a declared group take their mains from the same chunks, with the bundler's files", async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', '"url:./logo.svg"'),
    'src/Other.elm': workerMain('Other'),
    'src/logo.svg': '',
  }).options({ bundles: { all: ['./src/*.elm'] } });
  const { idOf, write, imported } = openForNode(app);
  const target = { mode: 'production' };
  for (const name of ['Main', 'Other']) await write('out', name, await idOf(`./src/${name}.elm`), target);
  expect(imported).toHaveLength(1);
  expect((await write('out', 'id-0', imported[0], target)).form).toBe('chunks');

  app.write({
    'out/index.mjs': `${START}for (const name of ['Main', 'Other']) start((await import(name)).Elm);`,
  });
  expect(runNode(app, 'out/index.mjs').split('\n').sort()).toEqual(['Other', 'url of logo.svg']);
});
