import { Runtime } from '@parcel/plugin';
import { checkImports } from './check-imports';
import { workerReloading } from './workers';

export default new Runtime({
  apply({ bundle, bundleGraph, options }) {
    if (bundle.type !== 'js') return undefined;
    checkImports(bundle, bundleGraph);
    return options.hmrOptions ? workerReloading(bundle, bundleGraph) : undefined;
  },
});
