// Rollup or Rolldown, whichever is installed.
import {
  aliases,
  elmPlugin,
  followWatcher,
  hasPages,
  hasTool,
  input,
  isForNode,
  isProduction,
  onLog,
  report,
  settings,
  textsOf,
  tool,
  writePages,
} from './common.mjs';

const name = hasTool('rolldown') ? 'rolldown' : 'rollup';
const bundler = tool(name);

const pages = {
  name: 'pages',
  writeBundle(_, bundle) {
    const files = Object.values(bundle);
    writePages(({ script }) => [files.find(({ facadeModuleId }) => facadeModuleId === script).fileName]);
  },
};

const output = {
  dir: 'dist',
  format: isForNode ? 'cjs' : 'es',
  sourcemap: settings.hasSourceMaps,
  entryFileNames: hasPages ? '[name].[hash].js' : '[name].js',
  chunkFileNames: '[name].[hash].js',
  assetFileNames: '[name].[hash][extname]',
  hashCharacters: 'hex',
};
const config = { input, output, onLog, plugins: [await elmPlugin(name), pages] };

if (name === 'rolldown') {
  Object.assign(config, { platform: isForNode ? 'node' : 'browser', resolve: { alias: aliases } });
  output.minify = isProduction;
} else {
  config.plugins.push(
    { name: 'alias', resolveId: (specifier) => aliases[specifier] },
    tool('@rollup/plugin-node-resolve')(),
  );
  if (isProduction && !isForNode) config.plugins.push(tool('@rollup/plugin-terser')({ maxWorkers: 1 }));
}

async function build() {
  const bundle = await bundler[name](config);
  await bundle.write(output).finally(() => bundle.close());
}

if (settings.action === 'watch') followWatcher(bundler.watch(config));
else
  await build().then(
    () => report.end(),
    (error) => report.end(textsOf(error)),
  );
