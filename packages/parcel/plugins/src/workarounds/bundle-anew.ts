import { join, sep } from 'node:path';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'bundle-anew',
  fault:
    'Parcel reuses its bundles if no dependency changed in this build. It forgets those that changed in ' +
    'a build that failed or was cut short, and then serves bundles that lack assets. No plugin can ask ' +
    'it to bundle anew.',
  // Atlaspack is a fork of Parcel.
  upstream: 'https://github.com/atlassian-labs/atlaspack/pull/707',
  testedOn: ['2.16.4'],
  whenOff:
    'After a build that failed or was cut short, bundles may lack modules until you delete ' +
    '.parcel-cache and start again.',
};

interface AssetGraphBuilder {
  options: { instanceId: string };
  assetGraph: { safeToIncrementallyBundle: boolean };
  build(): unknown;
}

const BUILDER_FILE = join(sep, '@parcel', 'core', 'lib', 'requests', 'AssetGraphRequest.js');

/** From now on, a build of Parcel's bundles anew whenever `isNeeded` says so. */
export function bundleAnewWhen(isNeeded: (instanceId: string) => boolean): void {
  // The copy that is running may be another one than ours would resolve to.
  const loaded = Object.values(require.cache).filter((module) => module?.filename?.endsWith(BUILDER_FILE));
  for (const module of loaded) {
    const prototype: AssetGraphBuilder | undefined = module?.exports.AssetGraphBuilder?.prototype;
    if (!prototype) continue;
    const { build } = prototype;
    prototype.build = function (this: AssetGraphBuilder): unknown {
      if (isNeeded(this.options.instanceId)) this.assetGraph.safeToIncrementallyBundle = false;
      return build.call(this);
    };
  }
}
