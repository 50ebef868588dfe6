import type { Bundle, BundleGraph, NamedBundle, RuntimeAsset } from '@parcel/types';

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
export function workerReloading(bundle: Bundle, graph: BundleGraph<NamedBundle>): RuntimeAsset | undefined {
  const { context, sourceType, isLibrary } = bundle.env;
  if (sourceType === 'script' || isLibrary || (context !== 'browser' && context !== 'web-worker'))
    return undefined;
  const workersOf = (page: Bundle): Bundle[] =>
    graph.getChildBundles(page).filter((child) => child.env.context === 'web-worker');
  const pages = context === 'browser' ? [bundle] : graph.getParentBundles(bundle);
  if (!pages.some((page) => areHot(workersOf(page)))) return undefined;
  const role = context === 'browser' ? 'leaveReloadsToWorkers' : 'askPageToReload';
  return { filePath: __filename, code: `require('../page/workers').${role}();`, isEntry: true };
}
