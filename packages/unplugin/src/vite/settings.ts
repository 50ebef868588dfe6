import type { Environment, ResolvedConfig } from 'vite';
import type { HotApi, Settings } from '@elm-parcel/modules';
import { whyNoScriptsIn } from '../rollup/hooks.js';
import { TAGS, translate, type ViteOptions } from './options.js';

/** With this, a worker has the server reload the pages. */
export const RELOAD_EVENT = 'parcel-elm:reload-pages';

/** Vite drops a module's listeners when it runs that module again, but keeps its data. */
const HOT: HotApi = {
  expression: 'import.meta.hot',
  accept: `import.meta.hot.accept();
import.meta.hot.on('vite:beforeUpdate', function () { import.meta.hot.data.listener?.(); });`,
  hooks: `{
    onUpdate: function (listener) { import.meta.hot.data.listener = listener; },
    reloadPages: function () { import.meta.hot.send('${RELOAD_EVENT}'); },
  }`,
};

function whyNotLazy({ build, plugins }: ResolvedConfig): string | undefined {
  if (plugins.some(({ name }) => name.startsWith('vite:legacy'))) return 'it builds for legacy browsers too';
  return whyNoScriptsIn([build.rollupOptions.output ?? []].flat());
}

export function settingsOf({ config, mode: command }: Environment, given: ViteOptions): Settings {
  const isServer = command === 'dev';
  const isAttended = config.consumer === 'client' && !process.env.VITEST;
  const isPage = isAttended && !isServer && !config.isWorker && !config.build.lib;
  const reason = isPage ? whyNotLazy(config) : undefined;
  return {
    ...translate(given),
    name: 'Vite',
    folder: config.root,
    tags: TAGS,
    buildsStylesheets: true,
    hot: isServer && isAttended && config.server.hmr !== false ? HOT : undefined,
    whyNotLazy: reason,
    target: {
      mode: config.isProduction ? 'production' : 'development',
      minifies: config.isProduction,
      sourceMaps: isServer || !!config.build.sourcemap,
      isUnattended: !isAttended,
      dropsUnusedModules: !isServer,
      fetchesScripts: isPage && !reason,
      mayBePrerendered: isPage,
    },
  };
}
