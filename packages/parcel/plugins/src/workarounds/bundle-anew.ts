import type { Description } from './shared/description';
import type { Missing, Patch } from './shared/guard';
import { methodPatcher } from './shared/patch-method';
import { wasInterrupted } from './shared/unfinished-builds';

export const description: Description = {
  name: 'bundle-anew',
  fault:
    'Parcel reuses its bundles if no dependency changed in this build. It forgets those that changed in ' +
    'a build that failed or was cut short, and then serves bundles that lack assets. No plugin can ask ' +
    'it to bundle anew.',
  // Atlaspack is a fork of Parcel.
  upstream: 'https://github.com/atlassian-labs/atlaspack/pull/707',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff:
    'After a build that failed or was cut short, bundles may lack modules until you delete ' +
    '.parcel-cache and start again.',
};

/** As in Parcel 2.16. Another release may lack any of it. */
interface AssetGraphBuilder {
  options?: { instanceId?: unknown };
  assetGraph?: { safeToIncrementallyBundle?: unknown };
}

/** The runs of Parcel that may reuse their bundles. */
const rebuilding = new Set<string>();

/** The builder's fields show only when it runs, and on a warm cache it need not. */
const seen: { transform?: boolean; builder?: boolean; missing?: Missing } = {};

function forbidReuseIfNeeded({ options, assetGraph }: AssetGraphBuilder): Missing {
  if (typeof options?.instanceId !== 'string') return "the builder's options.instanceId";
  if (typeof assetGraph?.safeToIncrementallyBundle !== 'boolean')
    return 'assetGraph.safeToIncrementallyBundle';
  if (!wasInterrupted(options.instanceId)) return undefined;
  return Reflect.set(assetGraph, 'safeToIncrementallyBundle', false)
    ? undefined
    : 'an asset graph that it can change';
}

const patchBuilders = methodPatcher<AssetGraphBuilder>(
  { file: '@parcel/core/lib/requests/AssetGraphRequest.js', className: 'AssetGraphBuilder', method: 'build' },
  (build) =>
    function (...args) {
      seen.builder = true;
      const missing = forbidReuseIfNeeded(this);
      seen.missing ??= missing;
      return build.apply(this, args);
    },
);

export const bundleAnew: Patch = {
  description,
  apply(event, { instanceId, mode }) {
    // In production, Parcel always bundles anew.
    if (event.type === 'watchStart' && mode !== 'production') {
      rebuilding.add(instanceId);
      return patchBuilders();
    }
    if (event.type === 'watchEnd') rebuilding.delete(instanceId);
    if (!rebuilding.has(instanceId)) return undefined;
    if (event.type === 'buildProgress' && event.phase === 'transforming') seen.transform = true;
    if (event.type !== 'buildSuccess') return undefined;
    return seen.transform && !seen.builder ? 'a call of AssetGraphBuilder.build' : seen.missing;
  },
};
