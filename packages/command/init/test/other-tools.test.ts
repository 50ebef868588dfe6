// Which settings are carried over, and what is left to the user.
import { expect, test } from 'vitest';
import { counter, elmProject, STARTS_MAIN } from '../../../../test/support/init';
import { before, init, leftToDo, manifestOf } from './support';

/** Gives the options, and the tasks that name a line. */
function move(files: object, tool: string) {
  const app = before({
    ...elmProject(),
    'src/index.js': STARTS_MAIN,
    'package.json': { devDependencies: { [tool]: '1' } },
    ...files,
  });
  const tasks = leftToDo(init(app));
  expect(manifestOf(app).devDependencies[tool]).toBe('1');
  expect(tasks.at(-1)).toBe(`Remove ${tool}, with its settings and scripts, once you no longer need it.`);
  return { options: manifestOf(app)['parcel-elm'], tasks: tasks.filter((task) => /^\S+:\d/.test(task)) };
}

const notCarried = (place: string, key: string) =>
  `${place}: "${key}" is not one plain value, so it was not carried over. Set the option "${key}" if its default does not suit you.`;

test.each([
  ['import elm from "vite-plugin-elm"\nelm()', undefined, []],
  [
    'import { plugin as elm } from "vite-plugin-elm"\nconst quiet: number = 1, x = <T>(a: T) => a\n[elm({ debug: false, optimize: false })]',
    { debug: false, optimize: false },
    [],
  ],
  [
    'const { plugin } = require("vite-plugin-elm");\nconst settings = { debug: true };\nplugin(settings)',
    { debug: true },
    [],
  ],
  [
    'import elm from "vite-plugin-elm"\n// elm({ debug: true })\nelm({ nodeElmCompilerOptions: { pathToElm: "lamdera" } })',
    { compiler: 'lamdera' },
    [],
  ],
  [
    'import elm from "vite-plugin-elm"\nelm({ debug: mode === "test" })',
    undefined,
    [notCarried('vite.config.ts:2', 'debug')],
  ],
  [
    'import elm from "vite-plugin-elm"\nelm({ compiler: { compile() {} } })',
    undefined,
    ['vite.config.ts:2: "compiler" of vite-plugin-elm has no counterpart.'],
  ],
  [
    'import elm from "vite-plugin-elm"\nelm(read())',
    undefined,
    ['vite.config.ts:2: some settings of vite-plugin-elm are computed, so they were not read.'],
  ],
])('the Vite config %j', (config, options, tasks) => {
  expect(move({ 'vite.config.ts': config }, 'vite-plugin-elm')).toEqual({ options, tasks });
});

test("Vite's ways to name files", () => {
  const files = {
    'src/Main.elm': counter('Main', {
      imports: 'import VitePluginHelper\n\nx = "[VITE_PLUGIN_ELM_ASSET:/a.png]"',
    }),
    'src/other.js': "import a from './a.txt?raw';\nimport.meta.env.MODE;",
  };
  expect(move(files, 'vite-plugin-elm')).toEqual({
    options: {
      assets: [
        { package: 'hmsk/elm-vite-plugin-helper', module: 'VitePluginHelper', tagger: 'asset', root: './' },
      ],
    },
    tasks: [
      'src/Main.elm:9: write "url:/a.png" in place of "[VITE_PLUGIN_ELM_ASSET:/a.png]".',
      'src/other.js:2: Parcel has process.env in place of import.meta.env.',
      'src/other.js:1: import a file as "url:./a.png", "data-url:…" or "bundle-text:…".',
    ],
  });
});

const rule = (options: string, loader = 'elm-webpack-loader') =>
  `x = { loader: '${loader}', options: { ${options} } };\n`;

test.each([
  [
    { 'webpack.config.js': "x = { loader: 'elm-hot!elm-webpack?verbose=true&debug=false' }" },
    { debug: false },
    [],
  ],
  [
    { 'webpack.config.js': rule('pathToElm: `${__dirname}/node_modules/.bin/elm`, cwd: __dirname') },
    undefined,
    [],
  ],
  [
    { 'webpack.config.js': rule("pathToElm: path.join(__dirname, 'bin', 'elm')") },
    { compiler: './bin/elm' },
    [],
  ],
  [
    { 'webpack.config.js': rule("files: [__dirname + '/src/Other.elm', path.resolve('src/Main.elm')]") },
    { extraSources: { './src/Main.elm': ['./src/Other.elm'] } },
    [],
  ],
  [
    { 'config/webpack.dev.js': rule('debug: true'), 'config/webpack.prod.js': rule('optimize: false') },
    { debug: { development: true }, optimize: { production: false } },
    [],
  ],
  [
    { 'webpack.config.js': `if (isDev) ${rule('debug: true')}else ${rule('')}` },
    undefined,
    [notCarried('webpack.config.js:1', 'debug')],
  ],
  [
    {
      'webpack.config.js':
        rule('') +
        rule(
          "module: 'A', tagger: 'path', package: 'user/project', dynamicRequires: 'ok'",
          'elm-assets-loader',
        ),
    },
    { assets: [{ module: 'A', tagger: 'path', dynamic: 'ok', root: './src' }] },
    [],
  ],
  [
    { 'webpack.config.js': rule('') + rule("module: 'A', tagger: 'AssetPath'", 'elm-assets-loader') },
    undefined,
    [
      'webpack.config.js:2: A.AssetPath is a constructor, and --optimize can erase those. Call a function of A in its place, and add that to the option "assets".',
    ],
  ],
  [
    {
      'webpack.config.js': "x = { use: ['elm-css-modules-loader', 'elm-webpack-loader'] }",
      'src/old.js': "require('./Main')",
    },
    { cssModules: [{ module: 'CssModules', tagger: 'css', package: 'cultureamp/elm-css-modules-loader' }] },
    [
      "webpack.config.js:1: a stylesheet's path now starts at the Elm module that names it, and not at the main.",
      'src/old.js:1: add ".elm" to the import.',
    ],
  ],
  [
    {
      'webpack.config.js': rule(''),
      'src/old.js': "import a from './a.svg'\nconst b = require('./b.png')\nrequire('./c.png')",
    },
    undefined,
    ['src/old.js:1, src/old.js:2: import a file as "url:./a.png", "data-url:…" or "bundle-text:…".'],
  ],
])('the webpack config %j', (files, options, tasks) => {
  expect(move(files, 'elm-webpack-loader')).toEqual({ options, tasks });
});

test("elm-watch's targets become bundles, beside the options that are set already", () => {
  const app = before({
    ...elmProject(),
    'src/B.elm': counter('B'),
    'package.json': { 'parcel-elm': { bundles: { mine: ['./src/B.elm'] } } },
    'elm-watch.json': {
      postprocess: ['elm-watch-node', 'postprocess.js'],
      targets: {
        '😎 My site': { inputs: ['src/Main.elm', 'src/B.elm'] },
        mine: { inputs: ['src/Main.elm'] },
        gone: { inputs: ['src/Gone.elm'] },
      },
    },
  });
  expect(leftToDo(init(app)).slice(0, 2)).toEqual([
    'elm-watch.json: the target "gone" was not carried over, since it names no existing file: src/Gone.elm.',
    'elm-watch.json: "postprocess" was not carried over. Parcel minifies by itself. For anything else, write a module for the option "postprocess".',
  ]);
  expect(manifestOf(app)['parcel-elm'].bundles).toEqual({
    mine: ['./src/B.elm'],
    'my-site': ['./src/Main.elm', './src/B.elm'],
  });
});

const OLD_BUNDLE = '<script src="main.js"></script>';
const NEW_ENTRY = '<script type="module" src="../src/index.js"></script>';

test.each([
  [`<p></p>${OLD_BUNDLE}`, `<p></p>${NEW_ENTRY}`],
  [`<body><p></p>${OLD_BUNDLE}</body>`, `<body><p></p>${NEW_ENTRY}</body>`],
  [`<body>\n  ${OLD_BUNDLE}\n</body>\n`, `<body>\n  ${NEW_ENTRY}\n</body>\n`],
  [`<body>\r\n  ${OLD_BUNDLE}\r\n  ${OLD_BUNDLE}\r\n</body>`, `<body>\r\n  ${NEW_ENTRY}\r\n</body>`],
])('the copy of %j loads the entry where the old bundle ended the page', (page, copy) => {
  const app = before({
    ...elmProject(),
    'webpack.config.js': rule(''),
    'src/index.js': STARTS_MAIN,
    'src/index.html': page,
  });
  init(app);
  expect(app.read('web/index.html')).toBe(copy);
});
