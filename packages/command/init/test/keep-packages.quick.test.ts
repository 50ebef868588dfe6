// Which packages `init --keep-bundler` adds and removes, and where ours come from.
import { expect, test } from 'vitest';
import { COMPILER, ELM_RELEASE } from '../../../../test/support/elm';
import type { Files } from '../../../../test/support/folder';
import { keep, packagesOf, run, using } from './keeping';
import { leftToDo } from './support';

const VITE = { 'vite.config.js': "import elm from 'vite-plugin-elm';\n" };
const manifest = (name: string) => ({ name, version: '0.3.0' });

/** Runs the command of a parcel-config-elm that the project names by `range`. */
async function fromPackageForParcel(range: string, files: Files = {}) {
  const app = using(
    { 'unplugin-elm': undefined, 'parcel-config-elm': range },
    { ...VITE, 'node_modules/parcel-config-elm/package.json': manifest('parcel-config-elm'), ...files },
  );
  return { app, ...(await keep(app, { commandFolder: app.path('node_modules/parcel-config-elm/dist') })) };
}

test.each([
  ['^0.2.0', {}, '^0.3.0'],
  [
    'file:../parcel-config-elm-0.3.0.tgz',
    { '../parcel-config-elm-0.3.0.tgz': '', '../unplugin-elm-0.3.0.tgz': '' },
    'file:../unplugin-elm-0.3.0.tgz',
  ],
  [
    'link:../clone',
    { '../clone/packages/unplugin/package.json': manifest('unplugin-elm') },
    'link:../clone/packages/unplugin',
  ],
])('unplugin-elm takes the place of a parcel-config-elm from %s', async (range, files, source) => {
  const { app } = await fromPackageForParcel(range, files);
  expect(packagesOf(app)).toEqual({ elm: ELM_RELEASE, 'unplugin-elm': source });
});

test.each(['git+file:///clone', 'file:../parcel-config-elm-0.3.0.tgz'])(
  'from %s alone, installing is left to the user',
  async (range) => {
    const { app, output } = await fromPackageForParcel(range, { '../parcel-config-elm-0.3.0.tgz': '' });
    expect(leftToDo(output)).toEqual(['Install unplugin-elm in this project.']);
    expect(packagesOf(app)).toEqual({ elm: ELM_RELEASE, 'parcel-config-elm': range });
  },
);

test.each([
  [true, 'unplugin-elm'],
  [false, 'parcel-config-elm'],
])(
  'an unplugin-elm that npx has fetched knows its source (with the flag: %s)',
  async (keepsBundler, name) => {
    const app = using(
      { 'unplugin-elm': undefined },
      {
        ...VITE,
        '../npx/1/package.json': { dependencies: { 'unplugin-elm': 'file:../../unplugin-elm.tgz' } },
        '../npx/1/node_modules/unplugin-elm/package.json': manifest('unplugin-elm'),
        '../unplugin-elm.tgz': '',
        '../parcel-config-elm.tgz': '',
      },
    );
    await run(app, {
      keepsBundler,
      commandFolder: app.path('../npx/1/node_modules/unplugin-elm/dist/node_modules/cli'),
    });
    expect(packagesOf(app)[name]).toBe(`file:../${name}.tgz`);
  },
);

test.each([
  [
    { '.parcelrc': {} },
    [
      'Parcel is set up too. If you do not need it, remove .parcelrc, its scripts, parcel and parcel-config-elm.',
    ],
  ],
  [
    { 'node_modules/unplugin-elm/package.json': manifest('unplugin-elm') },
    ['Remove parcel-config-elm, which nothing uses. Then install once more, to get this command back.'],
  ],
  [{ 'build.js': "require('parcel-config-elm/compile');" }, []],
])('parcel-config-elm stays for %j', async (files, tasks) => {
  const { app, output } = await fromPackageForParcel('^0.3.0', files);
  expect([packagesOf(app)['parcel-config-elm'], leftToDo(output)]).toEqual(['^0.3.0', tasks]);
});

test('the loose types come from unplugin-elm', async () => {
  const files = (name: string) => ({
    'tsconfig.app.json': `{\n\t// Mine\n\t"compilerOptions": { "types": ["vite/client", "${name}/client"], },\n}`,
    'src/env.d.ts': `/// <reference types="${name}/client" />\r\n`,
  });
  const { app } = await fromPackageForParcel('^0.3.0', files('parcel-config-elm'));
  for (const [file, text] of Object.entries(files('unplugin-elm'))) expect(app.read(file)).toBe(text);
  expect(packagesOf(app)).not.toHaveProperty('parcel-config-elm');
});

test('the compiler is added, unless it comes from outside node_modules', async () => {
  const elmAfter = async (compiler: string) => {
    const app = using({ elm: undefined }, VITE).install(compiler, COMPILER);
    await run(app);
    return Object.keys(packagesOf(app)).filter((name) => /(^|\/)elm$/.test(name)).length;
  };
  expect([await elmAfter('node_modules/.bin/elm'), await elmAfter('../bin/elm')]).toEqual([1, 0]);
});

test("pnpm is told nothing about Parcel's install scripts", async () => {
  const app = using({}, VITE).manifest({ packageManager: 'pnpm@11.0.0' });
  await keep(app);
  expect(app.read('pnpm-workspace.yaml')).toBe('allowBuilds:\n  elm: false\n');
});

test("the top of a workspace keeps the old package, which its members' configs may import", async () => {
  const app = using({ 'vite-plugin-elm': '^3.0.0' }, VITE).manifest({ workspaces: ['apps/*'] });
  const { output, changed } = await keep(app);
  expect([changed, leftToDo(output)]).toEqual([
    ['vite.config.js'],
    ['Remove vite-plugin-elm, unless a package of this workspace needs it.'],
  ]);
});
