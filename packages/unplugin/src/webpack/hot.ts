// The development server tells only pages of its updates. So each page passes the news on to its workers, and they ask
// it to reload if they cannot take one.
import { fileURLToPath } from 'node:url';
import type { Compiler } from 'webpack';
import type { HotApi } from '@elm-parcel/modules';

const RELAY = fileURLToPath(new URL('./relay.js', import.meta.url));

export const HOT: HotApi = {
  expression: 'import.meta.webpackHot',
  accept: `import { hooks } from ${JSON.stringify(RELAY)};\nimport.meta.webpackHot.accept();`,
  hooks: 'hooks',
};

export function addWorkerRelay(compiler: Compiler): void {
  let isAdded = false;
  compiler.hooks.watchRun.tap('elm', () => {
    const { mode, context = '', output } = compiler.options;
    if (isAdded || mode === 'production' || !output.environment?.document) return;
    isAdded = true;
    new compiler.webpack.EntryPlugin(context, RELAY, { name: undefined }).apply(compiler);
  });
}
