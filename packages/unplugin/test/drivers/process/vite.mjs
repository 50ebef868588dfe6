import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  aliases,
  elmPlugin,
  followWatcher,
  hasPages,
  isForNode,
  isProduction,
  onLog,
  report,
  settings,
  textsOf,
  tool,
} from './common.mjs';

const vite = tool('vite');
const { action, mode, port, basePath, hasSourceMaps, entries } = settings;
const names = {
  chunkFileNames: '[name].[hash].js',
  assetFileNames: '[name].[hash][extname]',
  hashCharacters: 'hex',
};

const config = {
  configFile: false,
  root: resolve('src'),
  mode,
  base: basePath,
  logLevel: 'warn',
  plugins: [await elmPlugin('vite')],
  resolve: { alias: aliases },
  html: { cspNonce: /nonce="(\w+)"/.exec(readFileSync(entries[0], 'utf8'))?.[1] },
  css: { modules: { generateScopedName: '[hash:base64:5]_[local]' } },
  ssr: { noExternal: true },
  server: { host: '127.0.0.1', port, strictPort: true },
  worker: { format: 'es', rollupOptions: { output: { ...names, entryFileNames: names.chunkFileNames } } },
  build: {
    outDir: resolve('dist'),
    emptyOutDir: false,
    ssr: isForNode,
    minify: isProduction,
    sourcemap: hasSourceMaps,
    modulePreload: { polyfill: false },
    watch: action === 'watch' ? {} : null,
    rollupOptions: {
      input: entries.map((entry) => resolve(entry)),
      onLog,
      output: {
        ...names,
        format: isForNode ? 'cjs' : 'es',
        entryFileNames: hasPages ? names.chunkFileNames : '[name].js',
      },
    },
  },
};

/** The server has no builds. What it sends to pages comes nearest. */
async function serve() {
  const server = await vite.createServer(config);
  const { hot } = server.environments.client;
  const send = hot.send;
  hot.send = (payload, ...rest) => {
    send.call(hot, payload, ...rest);
    if (payload.type === 'error') report.end([payload.err.message]);
    if (payload.type === 'update' || payload.type === 'full-reload') report.end();
  };
  server.watcher.on('change', report.start);
  await server.listen();
  report.end();
}

if (action === 'serve') await serve();
else if (action === 'watch') followWatcher(await vite.build(config));
else
  await vite.build(config).then(
    () => report.end(),
    (error) => report.end(textsOf(error)),
  );
