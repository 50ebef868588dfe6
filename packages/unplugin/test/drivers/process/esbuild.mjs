import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import {
  aliases,
  elmPlugin,
  hasPages,
  input,
  isForNode,
  isProduction,
  report,
  settings,
  tool,
  writePages,
} from './common.mjs';

const { action, basePath, hasSourceMaps } = settings;

const reporter = {
  name: 'reporter',
  setup(build) {
    build.onStart(() => void report.start());
    build.onEnd(({ errors, warnings, metafile }) => {
      if (errors.length === 0) writePages((entry) => filesOf(entry, metafile));
      for (const { text, pluginName } of warnings) if (pluginName === 'elm') report.warning(text);
      report.end(errors.map(({ text }) => text));
    });
  },
};

function filesOf({ script }, { outputs }) {
  const [path, { cssBundle }] = Object.entries(outputs).find(
    ([, { entryPoint = '' }]) => resolve(entryPoint) === script,
  );
  return [cssBundle ?? [], path].flat().map((file) => basename(file));
}

// The plugin has no other place to say what it is waiting for.
console.error = report.progress;

const context = await tool('esbuild').context({
  entryPoints: input,
  bundle: true,
  outdir: 'dist',
  platform: isForNode ? 'node' : 'browser',
  format: isForNode ? 'cjs' : 'esm',
  splitting: !isForNode,
  minifyWhitespace: isProduction,
  minifySyntax: isProduction,
  // That includes the names of classes, which tests look for.
  minifyIdentifiers: isProduction && !readdirSync('src').some((file) => file.endsWith('.css')),
  sourcemap: hasSourceMaps,
  alias: aliases,
  publicPath: basePath === './' ? undefined : basePath,
  entryNames: hasPages ? '[name].[hash]' : '[name]',
  chunkNames: '[name].[hash]',
  assetNames: '[name].[hash]',
  metafile: true,
  logLevel: 'info',
  plugins: [await elmPlugin('esbuild'), reporter],
});

if (action === 'watch') await context.watch();
else
  await context
    .rebuild()
    .catch(() => {})
    .finally(context.dispose);
