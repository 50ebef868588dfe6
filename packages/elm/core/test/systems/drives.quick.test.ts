import { win32 } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { load, useWindowsPaths } from './built';
import { MemoryDisk, watchListOf } from './memory-disk';

useWindowsPaths();
const { dirname, join, resolve } = win32;
const { bareRelativePath, findFiles, isInside, relativePath } = load('core/dist/base');
const { anchor, findOptions } = load('core/dist/source');
const { runCompiler } = load('core/dist/compile/make/run-compiler');
const { fileList } = load('generators/dist/file-list');
const assetQuery = load('parcel-plugins/dist/bundler/asset-query');
const { resolveInternal } = load('parcel-plugins/dist/resolver/internal-imports');
const { relativeSpecifier } = load('parcel-plugins/dist/bundler/specifiers');
const { idOf, readId } = load('workspace/dist/ids');

const ROOTS = [
  'C:\\',
  'c:\\',
  'D:\\',
  '\\\\nas\\apps\\',
  '\\\\NAS\\Apps\\',
  '\\\\nas\\kits\\',
  '\\\\other\\apps\\',
];
const NAMES = ['src', 'Page', 'my app', '..x', '100%', 'a+b', 'é#', "it's", '[id]', 'a&b=c'];

function randomFile(random: Random): string {
  return join(random.pick(ROOTS), ...random.many(0, 3, () => random.pick(NAMES)), `M${random.int(1000)}.elm`);
}

test.each([
  ['C:\\app', 'C:\\app\\src\\A.elm', './src/A.elm'],
  ['c:\\app', 'C:\\kit\\A.elm', '../kit/A.elm'],
  ['D:\\app', 'C:\\elm\\A.elm', 'C:/elm/A.elm'],
  ['\\\\nas\\apps', '\\\\NAS\\apps\\A.elm', './A.elm'],
  ['\\\\nas\\apps\\shop', '\\\\nas\\kits\\A.elm', '//nas/kits/A.elm'],
])('from %s, %s is %s', (from, to, expected) => {
  expect(relativePath(from, to)).toBe(expected);
});

test('every path, query and specifier leads back to its file', async () => {
  for (const seed of seeds(500)) {
    const random = new Random(seed);
    const [from, to] = [randomFile(random), randomFile(random)];
    const folder = dirname(from);
    const selection = { exposed: [from], group: [to], declared: true, optionsDirectory: folder };
    const id = idOf(from, { role: 'import', selection });
    const problems = assetQuery.encodeProblems(from, [
      { tag: 'member', message: '', places: [{ file: to }] },
    ]);
    const specifier = `${relativeSpecifier(from, to)}?elm=chunks`;
    const found = [
      resolve(folder, relativePath(folder, to)),
      resolve(folder, bareRelativePath(folder, to)),
      readId(id).selection.group[0],
      assetQuery.decodeProblems(from, problems)[0].places[0].file,
      (await resolveInternal({ importer: from }, specifier)).filePath,
    ];
    for (const path of found) expect(path.toLowerCase(), `seed ${seed}`).toBe(to.toLowerCase());
    const startsWithFolder = to.toLowerCase().startsWith(join(folder, '\\').toLowerCase());
    expect(isInside(folder, to), `seed ${seed}`).toBe(startsWithFolder);
  }
});

test('our resolver takes the import of a file on another drive, and leaves the others to Parcel', async () => {
  const importer = 'D:\\app\\src\\Main.elm';
  const resolver = load('parcel-resolver').default[Symbol.for('parcel-plugin-config')];
  const resolved = (file: string) =>
    resolver.resolve({
      specifier: `${relativeSpecifier(importer, file)}?width=40`,
      dependency: { resolveFrom: importer, meta: {} },
      options: { projectRoot: 'D:\\app' },
    });
  const query = new URLSearchParams('width=40');
  expect(await resolved('C:\\my kit\\logo.png')).toEqual({ filePath: 'C:\\my kit\\logo.png', query });
  expect(await resolved('D:\\my kit\\logo.png')).toBe(null);
});

test('an Elm file on another drive, as in "bundle-text:", is selected like any other', async () => {
  const { Resolution } = load('parcel-plugins/dist/resolver/resolution');
  const { resolveElmImport } = load('parcel-plugins/dist/resolver/elm-import');
  const [importer, worker] = ['D:\\app\\Main.elm', 'C:\\kit\\Worker.elm'];
  const inputFS = new MemoryDisk('D:\\app', { [worker]: 'main = 1' });
  const specifier = relativeSpecifier(importer, worker);
  const dependency = { specifier, resolveFrom: importer, meta: {}, env: {} };
  const resolution = new Resolution(dependency, {
    inputFS,
    env: {},
    projectRoot: 'D:\\app',
    mode: 'production',
  });
  expect(await resolveInternal(resolution, specifier)).toBeUndefined();
  const { filePath, query } = await resolveElmImport(resolution, specifier, true);
  expect([filePath, query.get('elm')]).toEqual([worker, 'import']);
});

test('a file that Parcel would lose on another network share is refused', () => {
  const { refuseOtherShare } = load('parcel-plugins/dist/workarounds/network-shares');
  const result = { filePath: '\\\\nas\\kits\\logo.svg' };
  const from = (projectRoot: string) =>
    refuseOtherShare(
      { options: { projectRoot }, dependency: {}, placeOf() {}, fail: (problems) => problems },
      result,
    );
  expect(from('\\\\nas\\kits\\app')).toBe(result);
  expect(from('D:\\app')).toMatchObject([
    {
      message:
        'Parcel cannot take \\\\nas\\kits\\logo.svg, since it is on another network share than the project.',
    },
  ]);
});

test('the compiler gets the whole path of an entry on another drive', async () => {
  const entries = ['C:\\elm\\parcel-elm\\Probe.elm', 'D:\\app\\Main.elm'];
  const job = {
    entries,
    mode: 'plain',
    project: { directory: 'D:\\app' },
    compiler: {},
    graph: { files: [] },
  };
  const run = vi.fn();
  await runCompiler(new MemoryDisk('D:\\app', {}).host(), job, 'D:\\app\\out.js', { run });
  expect(run.mock.calls[0][0].args.slice(0, 3)).toEqual([
    'make',
    'C:/elm/parcel-elm/Probe.elm',
    './Main.elm',
  ]);
});

test('two slashes name a network share, and one the root of the app', () => {
  const host = new MemoryDisk('D:\\app', {}).host();
  expect(resolve(...anchor(host, '//nas/kits/A.elm', 'D:\\app\\src\\x'))).toBe('\\\\nas\\kits\\A.elm');
  expect(resolve(...anchor(host, '/kits/A.elm', 'D:\\app\\src\\x'))).toBe('D:\\app\\kits\\A.elm');
});

test('a glob on another drive is watched there', () => {
  const { inputs } = new MemoryDisk('D:\\app', { 'C:\\kit\\A.elm': '' }).host();
  findFiles(inputs, { base: 'C:\\kit', pattern: '*.elm' });
  const { created, runsAtEachStart } = watchListOf(inputs, 'D:\\app');
  expect([created, runsAtEachStart]).toEqual([[{ glob: 'C:\\kit\\*.elm' }], true]);
});

test('a file list refuses files that its module could not name', () => {
  const generate = { directory: 'generated', modules: { Icons: { files: 'C:/icons/*.svg' } } };
  const files = { 'package.json': { 'parcel-elm': { generate } }, 'C:\\icons\\star.svg': '' };
  const { inputs, root } = new MemoryDisk('D:\\app', files).host();
  const settings = findOptions({ inputs, root }, root).value.generate.modules.get('Icons');
  const context = { inputs, directory: root, module: 'Icons', path: 'D:\\app\\generated\\Icons.elm' };
  expect(fileList(settings, context).problems).toMatchObject([
    {
      message:
        'C:/icons/*.svg is on another drive than the generated module, which names files by relative paths.',
      places: [{ file: 'D:\\app\\package.json' }],
    },
  ]);
});
