import { Runtime } from '@parcel/plugin';
import type { Bundle } from '@parcel/types';

function holdsElm(bundle: Bundle): boolean {
  return !!bundle.traverseAssets((asset, _, actions) => {
    if (!asset.filePath.endsWith('.elm')) return false;
    actions.stop();
    return true;
  });
}

/** Whether a page's workers can say for themselves when it must reload, and one of them has Elm state to keep. */
function areHot(workers: Bundle[]): boolean {
  return workers.every(({ env }) => env.sourceType === 'module') && workers.some(holdsElm);
}

/** Parcel reloads a page for any change to one of its workers. This leaves that decision to the worker. */
export default new Runtime({
  apply({ bundle, bundleGraph, options }) {
    const { env } = bundle;
    if (!options.hmrOptions || bundle.type !== 'js' || env.sourceType === 'script' || env.isLibrary)
      return undefined;
    const workersOf = (parent: Bundle): Bundle[] =>
      bundleGraph.getChildBundles(parent).filter((child) => child.env.context === 'web-worker');
    const pages =
      env.context === 'browser'
        ? [bundle]
        : env.context === 'web-worker'
          ? bundleGraph.getParentBundles(bundle)
          : [];
    if (!pages.some((page) => areHot(workersOf(page)))) return undefined;
    const role = env.context === 'browser' ? 'reloadWhenWorkersAsk' : 'askPageToReload';
    return { filePath: __filename, code: `require('@elm-parcel/hot').${role}();`, isEntry: true };
  },
});
