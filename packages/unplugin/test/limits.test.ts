// What a bundler cannot do is said, and never done wrongly.
import { expect, test } from 'vitest';
import { describeProblems } from '../../../test/contract/problems';
import { openBuilt } from '../../../test/support/browser';
import { nodeEntry, workerMain } from '../../../test/support/elm-sources';
import { lazySite } from '../../../test/support/lazy-site';
import { runNode } from '../../../test/support/node';
import { example, project } from '../../../test/support/project';
import { said } from '../../../test/support/said';
import { installedTool } from '../../../test/support/tools';
import { ROOT } from '../../../test/support/paths';
import { driver as esbuild } from './drivers/esbuild';
import { driver as rolldown } from './drivers/rolldown';
import { driver as rollup } from './drivers/rollup';
import { build, tryBuild } from './drivers/steps';

test("esbuild leaves lazy modules whole, and warns unless the plugin's argument overrides the option", async () => {
  const app = lazySite();
  expect(describeProblems(app, (await build(esbuild, app)).warnings)).toBe(
    'esbuild leaves the lazy Elm modules with the rest of the code, since it lets no plugin add a script.\nhint: To accept that, give the plugin { lazy: [] }.',
  );
  await (await openBuilt(app, '/#blog')).shows('text of Blog');
  expect((await build(esbuild, app, { plugin: { lazy: [] } })).warnings).toEqual([]);
});

test.each([rollup, rolldown])('$name says that it has no CSS modules', async (driver) => {
  const app = example('assets');
  expect(describeProblems(app, (await tryBuild(driver, app)).errors.slice(-1))).toBe(
    `Elm code names a class of card.module.css, but ${driver.name} has no CSS modules.\nat src/card.module.css\nhint: Add a plugin that makes CSS modules, and give the file a name that ends in ".module.css".`,
  );
});

test.each([
  ['url:./job.ts', 'build job.ts for a "url:"', 'src/job.ts'],
  ['bundle-text:./job.js', 'build job.js for a "bundle-text:"', 'src/job.js'],
  ['data-url:./a.png?width=9', 'apply "?width=9" to a.png for a "data-url:"', 'src/a.png'],
])('%s is refused, since the file would not be built', async (text, what, file) => {
  const app = project({
    'src/Main.elm': workerMain('Main', `"${text}"`),
    [file]: "import './other.js';",
    ...nodeEntry('./Main.elm'),
  });
  expect(describeProblems(app, (await tryBuild(esbuild, app, { platform: 'node' })).errors)).toBe(
    `esbuild cannot ${what} string in Elm.\nat ${file}\nhint: Name a file that is ready as it is, or import this one in JavaScript and hand it to Elm as a flag.`,
  );
});

/** A project in which a script can require unplugin-elm and the tool. */
function requiring(tool: string, ...specs: string[]) {
  return lazySite()
    .link('node_modules/unplugin-elm', `${ROOT}/packages/unplugin`)
    .link(`node_modules/${tool}`, `${installedTool(...specs)}/node_modules/${tool}`);
}

test('Rolldown leaves lazy modules whole in a single file, with a warning', async () => {
  const app = requiring('rolldown', 'rolldown@1.6.0').write({
    'dist/index.html': '<body><script src="all.js"></script>',
  });
  const script = `const output = { file: 'dist/all.js', format: 'iife' };
  require('rolldown').rolldown({
    input: 'src/index.js',
    output,
    plugins: [require('unplugin-elm/rolldown')({ mode: 'production' })],
    onLog: (level, { message }) => level === 'warn' && console.log(message),
  }).then((bundle) => bundle.write(output))`;
  expect(runNode(app, '-e', script)).toContain('since its output is not a folder of ES modules.');
  await (await openBuilt(app, '/#blog')).shows('text of Blog');
});

test('esbuild says that the entries of a group share nothing without "splitting"', () => {
  const app = requiring('esbuild', 'esbuild@0.28.2').copy('pages');
  const script = `require('esbuild').build({
    entryPoints: ['src/index.js', 'src/about.js'], bundle: true, minify: true, outdir: 'dist', logLevel: 'silent',
    plugins: [require('unplugin-elm/esbuild')()],
  }).then(({ warnings }) => console.log(warnings.map(({ text }) => text).join()))`;
  expect(runNode(app, '-e', script)).toBe(
    'esbuild gives each entry its own copy of the Elm code that a group shares, since "splitting" is off.',
  );
});

test("under webpack, a user's loader gets the JavaScript, and what it imports there is no asset", () => {
  const app = project({
    'src/Main.elm': workerMain('Main'),
    ...nodeEntry('./Main.elm'),
    'helper.js': "console.log('helper');",
    'loader.js': `module.exports = (code) => (code.includes('sayMain') ? 'import "helper";' + code : code);`,
  })
    .link('node_modules/unplugin-elm', `${ROOT}/packages/unplugin`)
    .link('node_modules/webpack', `${ROOT}/node_modules/webpack`);
  const script = `require('webpack')({
    mode: 'development',
    target: 'node',
    output: { filename: 'index.js' },
    resolve: { alias: { helper: path.resolve('helper.js') } },
    module: { rules: [{ test: /\\.elm$/, loader: './loader.js' }] },
    plugins: [require('unplugin-elm/webpack')()],
  }, () => {})`;
  runNode(app, '-e', script);
  expect(said(app)).toEqual(['Main', 'helper']);
});

test('webpack says that the old loader must go', () => {
  const app = lazySite()
    .link('node_modules/unplugin-elm', `${ROOT}/packages/unplugin`)
    .link('node_modules/webpack', `${ROOT}/node_modules/webpack`)
    .write({ 'node_modules/elm-webpack-loader/index.js': 'module.exports = (source) => source;' });
  const script = `require('webpack')({
    mode: 'development',
    module: { rules: [{ test: /\\.elm$/, loader: 'elm-webpack-loader' }] },
    plugins: [require('unplugin-elm/webpack')()],
  }, (_, stats) => console.log(stats.toJson().errors[0].message))`;
  expect(runNode(app, '-e', script)).toContain(
    'elm-webpack-loader still applies to Elm files, beside unplugin-elm.\n\nHint: Remove it from "module.rules".',
  );
});
