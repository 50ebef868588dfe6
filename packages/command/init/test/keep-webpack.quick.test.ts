// `init --keep-bundler` with Elm's loaders for webpack.
import { expect, test } from 'vitest';
import { ELM_RELEASE } from '../../../../test/support/elm';
import { counter, STARTS_MAIN } from '../../../../test/support/init';
import { runNode } from '../../../../test/support/node';
import { AGAIN, keep, packagesOf, using } from './keeping';
import { leftToDo, manifestOf } from './support';

const OLD = { 'elm-hot-webpack-loader': '^1.1.8', 'elm-webpack-loader': '^8.0.0', webpack: '^5.0.0' };
const RULE = "{ test: /\\.elm$/, use: 'elm-webpack-loader' }";
const IMPORT = "const elm = require('unplugin-elm/webpack');\n\n";

const withRules = (rules: string, rest = '') => `module.exports = { module: { rules: [${rules}] }${rest} };`;
const withOptions = (options: string) => `{ loader: 'elm-webpack-loader', options: ${options} }`;

test('the rule makes way for the plugin, and the layout stays', async () => {
  const saved = (text: string) => `\uFEFF${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`;
  const app = using(OLD, {
    'webpack.config.ts': saved(`import type { Configuration } from "webpack"

export default (env: Record<string, string>): Configuration => ({
  module: {
    noParse: [/\\.elm$/, /jquery/],
    rules: [
      // Styles
      { test: /\\.css$/, use: "css-loader" },
      // Elm, with hot reload
      {
        test: /\\.elm$/,
        use: ["elm-hot-webpack-loader", { loader: "elm-webpack-loader", options: { debug: !env.ship } }]
      }
    ]
  },
  plugins: [
    new Html() // The page
  ]
})
`),
  });
  expect(leftToDo((await keep(app)).output)).toEqual([]);
  expect(app.read('webpack.config.ts')).toBe(
    saved(`import type { Configuration } from "webpack"
import elm from "unplugin-elm/webpack"

export default (env: Record<string, string>): Configuration => ({
  module: {
    noParse: [/jquery/],
    rules: [
      // Styles
      { test: /\\.css$/, use: "css-loader" }
    ]
  },
  plugins: [
    new Html(), // The page
    elm({ debug: !env.ship })
  ]
})
`),
  );
  expect(packagesOf(app)).toEqual({ elm: ELM_RELEASE, 'unplugin-elm': '^0.1.0', webpack: '^5.0.0' });
});

test.each([
  [RULE, ''],
  [
    "{ loader: 'elm-hot-webpack-loader!elm-webpack-loader?debug=false&+optimize' }",
    '{ debug: false, optimize: true }',
  ],
  [withOptions('{ debug, verbose: true }'), '{ debug: Boolean(debug) }'],
  ["{ use: [dev && 'elm-reloader', require.resolve('elm-webpack-loader')].filter(Boolean) }", ''],
  [
    `{ use: [...(dev ? ['elm-reloader'] : []), ${withOptions('{ optimize: a === b }')}] }`,
    '{ optimize: a === b }',
  ],
  [`(a ? b : c) ? ${withOptions('{ debug: true }')} : ${RULE}`, '(a ? b : c) ? { debug: true } : {}'],
])('the rule %s gives elm(%s)', async (rule, argument) => {
  const app = using(OLD, { 'webpack.config.js': withRules(rule) });
  expect(leftToDo((await keep(app)).output)).toEqual([]);
  expect(app.read('webpack.config.js')).toBe(IMPORT + withRules('', `, plugins: [elm(${argument})]`));
});

test('the settings that name files go to package.json', async () => {
  const assets = "{ loader: 'elm-assets-loader', options: { module: 'A', tagger: 'path' } }";
  const compiler = withOptions(
    "{ cwd: __dirname, pathToElm: 'bin/elm', files: ['src/Main.elm', 'src/B.elm'] }",
  );
  const app = using(OLD, {
    'src/index.js': STARTS_MAIN,
    'webpack.dev.js': withRules(`{ use: ['elm-css-modules-loader', ${assets}, ${compiler}] }`),
    'webpack.prod.js': withRules(RULE),
  });
  expect((await keep(app)).changed).toEqual(['package.json', 'webpack.dev.js', 'webpack.prod.js']);
  expect(manifestOf(app)['parcel-elm']).toEqual({
    compiler: './bin/elm',
    extraSources: { './src/Main.elm': ['./src/B.elm'] },
    assets: [{ module: 'A', tagger: 'path', dynamic: 'warn', root: './src' }],
    cssModules: [{ module: 'CssModules', tagger: 'css', package: 'cultureamp/elm-css-modules-loader' }],
  });
});

test('each config that is run has the plugin once, also if it is merged from two with a rule', async () => {
  const config = `{ module: { noParse: /\\.elm$/, rules: [${RULE}] } }`;
  const app = using(OLD, {
    'node_modules/unplugin-elm/webpack.js': "module.exports = () => 'elm';",
    'merge.js': 'module.exports = (...all) => ({ plugins: all.flatMap((each) => each.plugins ?? []) });',
    'webpack.base.js': `module.exports = ${config};`,
    'webpack.prod.js': `const merge = require('./merge');\nmodule.exports = merge(require('./webpack.base'), ${config});`,
    'webpack.both.js': `const merge = require('./merge');\nconst base = ${config};\nmodule.exports = merge(base, ${config});`,
  });
  await keep(app);
  const script = "['base', 'prod', 'both'].map((name) => require(`./webpack.${name}`).plugins).join(' ')";
  expect(runNode(app, '-p', script)).toBe('elm elm elm');
});

test('Rspack gets its own entry point, also in a webpack.config.js', async () => {
  const app = using({ '@rspack/core': '^1.0.0' }, { 'webpack.config.js': withRules(RULE) });
  await keep(app);
  expect(app.read('webpack.config.js')).toContain("require('unplugin-elm/rspack')");
});

test.each([
  [`const rule = ${RULE};`, 'this loader is not named within "module.rules"'],
  [`@decorated class A {} ${withRules(RULE)}`, 'this loader is not named within "module.rules"'],
  [withRules(withOptions('shared')), 'the rule for Elm is computed'],
  [withRules(`dev && ${RULE}`), 'the rule for Elm is computed'],
  [withRules(`{ oneOf: [${RULE}] }`), 'the rule for Elm is computed'],
  [withRules("{ use: ['babel-loader', 'elm-webpack-loader'] }"), 'the rule for Elm also has babel-loader'],
  [withRules("{ issuer: /a/, use: 'elm-webpack-loader' }"), 'the rule for Elm has "issuer"'],
  [withRules(`${RULE}, ${RULE}`), 'this is a second rule for Elm'],
  [withRules(RULE, ', ...base'), 'the plugins of this config are computed'],
  [
    `${withRules(RULE)} other = { ...module.exports, plugins: [] };`,
    'these plugins may replace those of another config',
  ],
  [`${withRules(RULE)} config.module.rules[0].use = [];`, 'this takes the rules of a config apart'],
  [`x = { module: { noParse: /elm|jquery/, rules: [${RULE}] } };`, '"noParse" is about other files too'],
  [IMPORT.trim() + withRules(RULE), 'this file has the plugin already, and a rule for Elm too'],
])('with %s, no config changes', async (config, reason) => {
  const app = using(OLD, { 'webpack.config.js': config, 'webpack.other.js': withRules(RULE) });
  const { output, changed } = await keep(app);
  expect([changed, leftToDo(output)[0]]).toEqual([
    [],
    `webpack.config.js:1: ${reason}, so no config was changed.`,
  ]);
});

test('the steps by hand are exact, and the next run removes the loaders', async () => {
  const app = using(OLD, {
    'webpack.config.js': withRules(withOptions('{ pathToElm: find(), debug: false }')),
    'webpack.base.js': 'module.exports = { module: { noParse: /.elm$/ } };',
  });
  const { output, changed } = await keep(app);
  expect([changed, ...leftToDo(output)]).toEqual([
    [],
    'webpack.config.js:1: "pathToElm" is not one plain value, so it was not carried over. Set the option "compiler" if its default does not suit you.',
    "webpack.config.js:1: remove Elm's loaders, and their rule if it has no others. Put `elm({ debug: false })` in the \"plugins\" of the config that had it, with `const elm = require('unplugin-elm/webpack');` at the top.",
    'webpack.base.js:1: take Elm out of "noParse".',
    AGAIN,
  ]);
  app.write({ 'webpack.config.js': IMPORT + withRules('', ', plugins: [elm()]') });
  expect((await keep(app)).output).toContain('Found a project that uses unplugin-elm.');
  expect(Object.keys(packagesOf(app))).toEqual(['elm', 'unplugin-elm', 'webpack']);
});

test('strings that only elm-asset-webpack-loader reads must change first', async () => {
  const app = using(OLD, {
    'src/Main.elm': counter('Main', { extra: 'img [ src "require:./a.png" ] []' }),
    'webpack.config.js': withRules("{ use: ['elm-asset-webpack-loader', 'elm-webpack-loader'] }"),
  });
  const { output, changed } = await keep(app);
  expect([changed, leftToDo(output)[0]]).toEqual([
    [],
    'src/Main.elm:14: write "url:./a.png" in place of "require:./a.png".',
  ]);
});

test('webpack 4 is refused', async () => {
  const { output, changed } = await keep(
    using({ ...OLD, webpack: '^4.46.0' }, { 'webpack.config.js': withRules(RULE) }),
  );
  expect([changed, output.split('\n')[0]]).toEqual([
    [],
    'Error: This project uses webpack 4, and unplugin-elm needs webpack 5.',
  ]);
});
