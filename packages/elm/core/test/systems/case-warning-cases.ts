// These hold under the rules of every system, on a disk that ignores case.
import { expect, test, vi } from 'vitest';
import { load } from './built';
import { sourcesIn } from './letter-case-cases';
import { App, main } from './on-disk';

const warning = (written: string, onDisk: string) =>
  `"${written}" is spelled "${onDisk}" on disk. This disk ignores letter case, but on Linux the build would fail.`;

/** Each warning, with its file and the text that it points at. */
export function warningsOf(app: App): string[][] {
  return app.host.warnings.map(({ message, places: [{ file, range }] }) => {
    const line = range && app.host.inputs.read(file).text.split('\n')[range.start.line - 1];
    return [
      message,
      app.name(file),
      ...(range ? [line.slice(range.start.column - 1, range.end.column)] : []),
    ];
  });
}

export function testCaseWarnings(root: string): void {
  const generating = (settings: object, directory = './src') => ({
    generate: { directory, modules: { A: settings } },
  });

  test.each([
    ['./SRC/page/*.elm', 'SRC/page', 'src/Page', (text) => ({ lazy: [text] })],
    ['./src/Page/home.elm', 'home.elm', 'Home.elm', (text) => ({ lazy: [text] })],
    ['./Src/Page/home.elm', 'Src/Page/home.elm', 'src/Page/Home.elm', (text) => ({ bundles: { a: [text] } })],
    ['~/src/page/*.elm', 'page', 'Page', (text) => ({ extraSources: { './src/Main.elm': [text] } })],
    ['../APP/elm.json', 'APP', 'app', (text) => ({ elmJson: text })],
    ['./Tools/run.js', 'Tools', 'tools', (text) => ({ postprocess: text })],
    ['./tools/Run.js', 'Run.js', 'run.js', (text) => ({ compiler: text })],
    ['Tools', 'Tools', 'tools', (text) => ({ assets: [{ module: 'A', tagger: 'a', root: text }] })],
    ['./Src', 'Src', 'src', (text) => generating({ script: './tools/run.js' }, text)],
    ['./tools/RUN.js', 'RUN.js', 'run.js', (text) => generating({ script: text })],
    ['./tools/RUN.js', 'RUN.js', 'run.js', (text) => generating({ routes: text })],
    ['./Tools/*', 'Tools', 'tools', (text) => generating({ files: text })],
    ['.\\Tools\\*.json', 'Tools', 'tools', (text) => generating({ translations: text })],
  ])('option %#, %s, gets a warning at its place', async (text, written, onDisk, optionsWith) => {
    const app = new App(root, optionsWith(text), { 'tools/run.js': '' });
    await app.sources();
    expect(warningsOf(app)).toEqual([[warning(written, onDisk), './package.json', JSON.stringify(text)]]);
  });

  test('so do a source directory and an imported module', async () => {
    const files = { 'src/Main.elm': main('Main', 'import Ui.Card'), 'src/ui/Card.elm': main('Ui.Card') };
    const app = new App(root, {}, { ...files, ...sourcesIn('tests', 'Src') });
    await app.sources();
    expect(warningsOf(app)).toEqual([
      [warning('Src', 'src'), './elm.json', '"Src"'],
      [warning('Ui', 'ui'), './src/Main.elm', 'Ui.Card'],
    ]);
  });

  test('so does a file reference, also into a package', async () => {
    const app = new App(root, {}, { 'src/logo.svg': '', 'node_modules/kit/star.svg': '' });
    Object.assign(app.host, { resolve: async (specifier: string) => app.path(`node_modules/${specifier}`) });
    await app.locate('url:./Logo.svg');
    expect(await app.locate('url:npm:kit/Star.svg')).toBe('./node_modules/kit/star.svg');
    expect(warningsOf(app)).toEqual([
      [warning('Logo.svg', 'logo.svg'), './src/Main.elm'],
      [warning('Star.svg', 'star.svg'), './src/Main.elm'],
    ]);
  });

  test('an import in any case is one asset, and is warned of once', async () => {
    const { Resolution } = load('parcel-plugins/dist/resolver/resolution');
    const { resolveElmImport } = load('parcel-plugins/dist/resolver/elm-import');
    const app = new App(root, {});
    const logger = { warn: vi.fn() };
    const options = { inputFS: app.disk, env: {}, projectRoot: root, mode: 'production', instanceId: root };
    const nodeResolver = { resolve: async ({ filename }) => ({ filePath: app.path(filename) }) };
    const loc = { filePath: 'index.js', start: { line: 1, column: 1 }, end: { line: 1, column: 9 } };
    const assetOf = async (specifier: string) => {
      const dependency = { specifier, resolveFrom: app.path('index.js'), loc, meta: {}, env: {} };
      const resolution = new Resolution(dependency, options, logger, () => nodeResolver);
      const { filePath, query } = await resolveElmImport(resolution, specifier, false);
      return `${filePath}?${query}`;
    };
    const right = await assetOf('./src/Main.elm?with=./Page/Home.elm');
    const wrong = './SRC/Main.elm?with=./page/Home.elm';
    expect([await assetOf(wrong), await assetOf(wrong)]).toEqual([right, right]);
    const codeFrames = [{ filePath: app.path('index.js'), codeHighlights: [expect.anything()] }];
    expect(logger.warn.mock.calls.flat()).toMatchObject([
      { message: warning('SRC', 'src'), codeFrames },
      { message: warning('page', 'Page'), codeFrames },
    ]);
  });

  test('the case of the root, and how an accent is stored, are no mistakes', async () => {
    const files = { ...sourcesIn(`${root}/src`), 'src/cafe\u0301.svg': '' };
    const app = new App(root, { lazy: ['../app/src/Page/*.elm'] }, files);
    app.host.root = root.replace('work', 'WORK').replace('C:', 'c:');
    expect(await app.lazyModules()).toEqual(['Page.Home']);
    expect(await app.locate('url:./caf\u00e9.svg')).toBe('./src/cafe\u0301.svg');
    expect(app.host.warnings).toEqual([]);
  });
}
