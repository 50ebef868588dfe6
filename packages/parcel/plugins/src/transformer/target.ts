import type { Target } from '@elm-parcel/workspace';
import type { Context } from './context';
import { hasPack } from './pack-store';

/** With these, an import gets the compiled text or its URL, and never the exports. */
const TEXT_PIPELINES = ['url', 'data-url', 'bundle-text'];

/** What Parcel will do with the asset, in the workspace's terms. */
export function targetOf({ asset, firstId, options }: Context): Target {
  const { env, pipeline } = asset;
  return {
    mode: options.mode === 'production' ? 'production' : 'development',
    key: firstId,
    sourceMaps: !!env.sourceMap,
    minifies: env.shouldOptimize,
    // With no engines named, Parcel takes them to be modern.
    lacksArrowFunctions: !env.supports('arrow-functions', true),
    isCommonJs: env.outputFormat === 'commonjs',
    runsByItself: env.sourceType === 'script' || TEXT_PIPELINES.includes(pipeline ?? ''),
    hotReloads: !!options.hmrOptions && !env.shouldScopeHoist && !env.isLibrary,
    // Chunks are new assets, which would leave a named pipeline.
    dropsUnusedModules: env.shouldScopeHoist && !pipeline,
    // A library has no URLs of its own.
    fetchesScripts: env.context === 'browser' && !env.isLibrary,
    mayBePrerendered: env.context === 'browser' && !env.isLibrary,
    hasPack: (digest) => hasPack(options, digest),
  };
}
