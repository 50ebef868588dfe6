// webpack or Rspack, whichever is installed.
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  aliases,
  elmPlugin,
  entries,
  hasPages,
  hasTool,
  input,
  isForNode,
  printPages,
  report,
  settings,
  tool,
} from './common.mjs';

const isRspack = hasTool('@rspack/core');
const bundler = isRspack ? tool('@rspack/core').rspack : tool('webpack');
const { action, mode, port, basePath, hasSourceMaps, smallestSharedChunk = 1000, cacheFolder } = settings;
const hashed = action === 'serve' ? '[name].js' : '[name].[contenthash].js';

/** Without what the two put around a loader's message. */
function textOf({ message }) {
  const text = stripVTControlCharacters(message);
  const plain = isRspack ? text.replace(/^ +(╰─▶ +)?([×⚠│] ?)?/gm, '') : text;
  return plain.replace(/^Module .*\n/, '').replace(/^Elm: /, '');
}

function reporter({ hooks }) {
  hooks.thisCompilation.tap('pages', (compilation) => {
    report.start();
    // The hashes in a runtime still depend on where the plugin lies, and would steer the minifier's choice of names.
    compilation.hooks.processAssets.tap({ name: 'runtime', stage: -1000 }, (assets) => {
      for (const file of Object.keys(assets).filter((name) => name.startsWith('runtime.')))
        compilation.updateAsset(file, assets[file], (info) => ({ ...info, minimized: true }));
    });
    const stage = bundler.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: 'pages', stage }, () => {
      const filesOf = ({ name }) =>
        compilation.entrypoints
          .get(name)
          .getFiles()
          .filter((file) => !/hot-update|\.map$/.test(file));
      for (const [path, html] of printPages(filesOf))
        compilation.emitAsset(path, new bundler.sources.RawSource(html));
    });
  });
  hooks.infrastructureLog.tap('reporter', (origin, _, [text]) => {
    if (origin === 'elm') report.progress(text);
    return true;
  });
  hooks.done.tap('reporter', (stats) => {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    warnings.map(textOf).forEach(report.warning);
    report.end(errors.map(textOf));
  });
}

const cacheDirectory = cacheFolder ?? resolve('node_modules/.cache');

// So that the tests of staleness meet a cache.
function cacheSettings() {
  if (action !== 'build')
    return settings.dropsOldUpdates && !isRspack ? { type: 'memory', maxGenerations: 1 } : true;
  return isRspack
    ? { type: 'persistent', storage: { type: 'filesystem', directory: cacheDirectory } }
    : { type: 'filesystem', cacheDirectory };
}

const modules = { auto: true, localIdentName: '[hash:base64:5]_[local]' };
const compiler = bundler({
  mode,
  target: isForNode ? 'node' : ['web', 'es2020'],
  entry: input,
  devtool: hasSourceMaps && 'source-map',
  cache: cacheSettings(),
  output: {
    path: resolve('dist'),
    clean: settings.dropsOldUpdates,
    publicPath: basePath === './' ? 'auto' : basePath,
    filename: hasPages ? hashed : '[name].js',
    chunkFilename: hashed,
    // Rspack does not escape the quotes in a name.
    assetModuleFilename: ({ filename }) =>
      `${filename.includes('"') ? 'quoted' : '[name]'}.[contenthash][ext]`,
  },
  performance: false,
  optimization: {
    splitChunks: hasPages && { chunks: 'all', minSize: smallestSharedChunk },
    // With a runtime for each page, each gets its own copy of a module of which it uses other exports.
    runtimeChunk: hasPages && entries.length > 1 && 'single',
    ...(isForNode && { minimize: false }),
    // The default ids come from paths, and the plugin lies outside the project.
    ...(mode === 'production' && { moduleIds: 'natural', chunkIds: 'natural' }),
  },
  resolve: { alias: aliases },
  resolveLoader: { modules: [join(settings.tools, 'node_modules')] },
  module: {
    rules: [
      {
        test: /\.css$/,
        type: 'javascript/auto',
        use: ['style-loader', { loader: 'css-loader', options: { modules } }],
      },
    ],
  },
  plugins: [await elmPlugin(isRspack ? 'rspack' : 'webpack'), reporter],
});

function rethrow(error) {
  if (error) throw error;
}

if (action === 'serve') {
  const Server = isRspack ? tool('@rspack/dev-server').RspackDevServer : tool('webpack-dev-server');
  const client = { logging: 'none', overlay: { runtimeErrors: false } };
  await new Server(
    { host: '127.0.0.1', port, hot: true, static: false, client, devMiddleware: { stats: 'none' } },
    compiler,
  ).start();
} else if (action === 'watch') {
  compiler.watch({}, rethrow);
} else {
  compiler.run((error) => compiler.close(() => rethrow(error)));
}
