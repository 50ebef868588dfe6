// Each test runs the real Parcel, with its code changed as a later release might change it.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { constant, nodeEntry, page, workerMain } from '../../../../../test/support/elm-sources';
import type { Folder } from '../../../../../test/support/folder';
import { runNode, runScript } from '../../../../../test/support/node';
import { describeDiagnostics, failed, serve } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';
import { changeParcel, LATER_RELEASE, type Change } from './changed-parcel';

const inCore = (file: string) => `@parcel/core/lib/${file}.js`;
const BUILDER = inCore('requests/AssetGraphRequest');
const BUILD_REQUEST = inCore('requests/ParcelBuildRequest');
const OPTIONS = inCore('public/PluginOptions');
const SERVER = '@parcel/reporter-dev-server/lib/ServerReporter.js';

const replace = (from: string, to: string, ...files: string[]): Change[] =>
  files.map((file) => ({ file, from, to }));

const WHEN_OFF = {
  'bundle-anew':
    'After a build that failed or was cut short, bundles may lack modules until you delete .parcel-cache and start again.',
  'hot-updates':
    'After a build that failed or was cut short, a page may miss an edit, or reload and lose its model.',
  'json-dialect': 'With @lezer/lr 1.4.14, builds may fail with "Undefined dialect json specified".',
  'log-width': "In a log, the long lines of Elm's errors may be wrapped.",
  'non-ascii':
    'An import of Elm with non-ASCII letters in its path may be undefined in the built code, unless you percent-encode them.',
  'one-error-class':
    'After Parcel has loaded a plugin anew, it may show only the first error, with stray backslashes.',
  'overlay-layout': "In the browser, Elm's errors may lose their layout.",
  'rerun-at-start':
    "A build may miss changes outside the project's root or behind links, unless you pass --no-cache.",
  'same-second': 'After two builds within one second, a reload may show the first.',
  throwable:
    "After Parcel has loaded a plugin anew, it may show only the first of Elm's errors, with stray backslashes.",
};

const ADVICE = 'Update parcel-config-elm, or use Parcel 2.16.4, on which it was tested.';

function off(name: keyof typeof WHEN_OFF, reason: string): string {
  return `The workaround "${name}" is off on Parcel 2.99.0, since it ${reason}. ${WHEN_OFF[name]} ${ADVICE}`;
}

function withElm(changes: Change[], entry = './Main.elm'): Folder {
  const app = project({
    'src/index.html': page(),
    'src/Main.elm': workerMain('Main', 'Text.value', 'import Text'),
    'src/Text.elm': constant('Text', 'first'),
    ...nodeEntry(entry),
  });
  return changeParcel(app, ...changes);
}

/** Serves through builds that succeed and fail by turns, and gives all their warnings. */
async function warningsOfServing(app: Folder): Promise<string[]> {
  const parcel = await serve(app);
  const bundle = `dist/${app.list('dist').find((file) => file.endsWith('.js'))}`;
  for (const text of ['second text', 'third text']) {
    const { errors } = await parcel.after(
      () => app.writeAtOnce({ 'src/Text.elm': constant('Text', '" + "') }),
      failed,
    );
    expect(describeDiagnostics(app, errors)).toContain('TYPE MISMATCH');
    await parcel.after(
      () => app.writeAtOnce({ 'src/Text.elm': constant('Text', text) }),
      (outcome) => !failed(outcome) && app.read(bundle).includes(text),
    );
  }
  const warnings = [...parcel.outcomes, parcel.current].flatMap((outcome) => outcome.warnings);
  return warnings.map(({ message }) => message).sort();
}

/** Runs `parcel build`, and gives the warnings that it prints, each unwrapped. */
function buildInLog(app: Folder) {
  app.manifest({ targets: { node: { context: 'node', distDir: 'dist', includeNodeModules: true } } });
  const { status, stderr } = runScript(
    app,
    join(ROOT, 'node_modules/parcel/lib/bin.js'),
    'build',
    'src/index.js',
  );
  const warnings = stderr
    .split(/^(?=@elm-parcel\/)/m)
    .filter((text) => text.startsWith('@elm-parcel/parcel-reporter: '))
    .map((text) => text.replace(/^\S+ /, '').replace(/\s+/g, ' ').trim());
  return { status, warnings: warnings.sort() };
}

const MOVED_FILES: Change[] = [
  { file: BUILDER, isMoved: true },
  { file: inCore('Transformation'), isMoved: true },
  ...replace("'bundled'", "'bundlesMade'", BUILD_REQUEST, SERVER),
  ...replace('invalidate(', 'forget(', inCore('requests/DevDepRequest')),
  ...replace(
    '    invalidate(name, from) {',
    '    forget(name, from) {',
    '@parcel/package-manager/lib/index.js',
  ),
  ...replace('LRParser', 'Parser2', '@mischnic/json-sourcemap/dist/index.js'),
  ...replace('exports.LRParser', 'exports.Parser2', '@lezer/lr/dist/index.cjs'),
  ...replace("stdout.on('resize'", "stdout.on('other'", '@parcel/reporter-cli/lib/CLIReporter.js'),
];

const OF_ERRORS = [
  off('json-dialect', "did not find the Lezer parser in Parcel's reader of JSON"),
  off('one-error-class', 'did not find the method packageManager.invalidate'),
  off('throwable', 'did not find the class of errors in @parcel/core/lib/Transformation.js'),
];

describe('a server goes on, and warns once of each workaround that is off', () => {
  test.each<[string, Change[], string[]]>([
    [
      'files, methods and phases have other names',
      MOVED_FILES,
      [
        off('bundle-anew', `did not find ${BUILDER}`),
        off('hot-updates', 'did not find the phase "bundled"'),
        ...OF_ERRORS,
      ],
    ],
    [
      'fields have other names, and data cannot be changed',
      [
        ...replace(
          'safeToIncrementallyBundle',
          'isSafe',
          BUILDER,
          inCore('AssetGraph'),
          inCore('requests/BundleGraphRequest'),
        ),
        ...replace(
          '          event,\n',
          'event: Object.freeze({ ...event, changedAssets: event.changedAssets && [...event.changedAssets.values()] }),',
          inCore('ReporterRunner'),
        ),
        ...replace('this.#options.env', 'Object.freeze({ ...this.#options.env })', OPTIONS),
        ...replace(
          'this.#options.serveOptions',
          '{ ...this.#options.serveOptions, port: String(this.#options.serveOptions.port) }',
          OPTIONS,
        ),
        ...replace('hmrOptions.port === serveOptions.port', 'hmrOptions.port == serveOptions.port', SERVER),
      ],
      [
        off('bundle-anew', 'did not find assetGraph.safeToIncrementallyBundle'),
        off('hot-updates', 'did not find a map of changedAssets that it can change'),
        off('overlay-layout', 'did not find a list of diagnostics that it can change'),
        off('rerun-at-start', 'did not find an options.env that it can change'),
        off('same-second', 'did not find a number in serveOptions.port'),
      ],
    ],
    [
      'the builder hides its options, and a method that is used later is gone',
      [
        ...replace('this.options', 'this.settings', BUILDER),
        ...replace('getBundlesWithAsset(asset) {', 'bundlesOf(asset) {', inCore('public/BundleGraph')),
        ...replace('.getBundlesWithAsset(', '.bundlesOf(', SERVER),
      ],
      [
        off('bundle-anew', "did not find the builder's options.instanceId"),
        off('hot-updates', 'failed with "TypeError: graph.getBundlesWithAsset is not a function"'),
      ],
    ],
    [
      'the builder is there, but another one does the work',
      replace(
        'exports.AssetGraphBuilder = AssetGraphBuilder',
        'exports.AssetGraphBuilder = class { build() {} }',
        BUILDER,
      ),
      [off('bundle-anew', 'did not find a call of AssetGraphBuilder.build')],
    ],
  ])('%s', async (_, changes, expected) => {
    expect(await warningsOfServing(withElm([LATER_RELEASE, ...changes]))).toEqual(expected);
  });
});

test('a Parcel that differs only in its version gets no warning, on a cold cache or a warm one', async () => {
  const app = withElm([LATER_RELEASE]);
  expect(buildInLog(app)).toEqual({ status: 0, warnings: [] });
  expect(buildInLog(app)).toEqual({ status: 0, warnings: [] });
  expect(await warningsOfServing(app)).toEqual([]);
});

test('the installed Parcel gets no warning', async () => {
  const app = withElm([]);
  expect(await warningsOfServing(app)).toEqual([]);
  expect(buildInLog(app.write({ 'src/Text.elm': '' }))).toEqual({ status: 1, warnings: [] });
});

test('`parcel build` warns of the workarounds for errors only if it fails, and never of those for a server', () => {
  const app = withElm([LATER_RELEASE, ...MOVED_FILES]);
  expect(buildInLog(app)).toEqual({ status: 0, warnings: [] });
  expect(runNode(app, 'dist/index.js')).toBe('first');
  expect(buildInLog(app.write({ 'src/Text.elm': '' }))).toEqual({
    status: 1,
    warnings: [...OF_ERRORS, off('log-width', 'did not find a listener for the width of the output')].sort(),
  });
});

describe('an import with non-ASCII letters, on an untested release', () => {
  const withLetters = (...changes: Change[]) =>
    withElm([LATER_RELEASE, ...changes], './Über.elm').write({
      'src/Über.elm': workerMain('Über', '"ü"').replaceAll('sayÜber', 'say'),
    });

  test('is warned of while Parcel escapes them, also on a warm cache', () => {
    const app = withLetters();
    const warned = {
      status: 0,
      warnings: [off('non-ascii', 'did not find the import of ./Über.elm as it was written')],
    };
    expect(buildInLog(app)).toEqual(warned);
    expect(buildInLog(app)).toEqual(warned);
    expect(buildInLog(app.edit('src/index.js', 'Ü', '%C3%9C'))).toEqual({ status: 0, warnings: [] });
    expect(runNode(app, 'dist/index.js')).toBe('ü');
  });

  test('works without a warning once Parcel is mended', () => {
    const mended = String.raw`asset.setBuffer(Buffer.from(compiledCode.toString().replaceAll('\\xdc', 'Ü')))`;
    const app = withLetters(
      ...replace('asset.setBuffer(compiledCode)', mended, '@parcel/transformer-js/lib/JSTransformer.js'),
    );
    expect(buildInLog(app)).toEqual({ status: 0, warnings: [] });
    expect(runNode(app, 'dist/index.js')).toBe('ü');
  });
});
