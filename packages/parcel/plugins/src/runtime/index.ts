import { Runtime } from '@parcel/plugin';
import { checkImports } from './check-imports';
import { lazyUrls } from './lazy-urls';
import { workerReloading } from './workers';

export default new Runtime({
  apply({ bundle, bundleGraph, options }) {
    if (bundle.type !== 'js') return undefined;
    checkImports(bundle, bundleGraph);
    const reloading = options.hmrOptions && workerReloading(bundle, bundleGraph);
    const urls = options.mode === 'production' ? lazyUrls(bundle, bundleGraph) : [];
    return reloading ? [reloading, ...urls] : urls;
  },
});
