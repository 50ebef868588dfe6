import { Runtime } from '@parcel/plugin';

/** A worker whose Elm code cannot be swapped asks for a reload. This makes the page that started it listen. */
export default new Runtime({
  apply({ bundle, bundleGraph, options }) {
    const { env } = bundle;
    if (
      !options.hmrOptions ||
      bundle.type !== 'js' ||
      env.context !== 'browser' ||
      env.sourceType === 'script' ||
      env.isLibrary
    )
      return undefined;
    if (!bundleGraph.getChildBundles(bundle).some((child) => child.env.isWorker())) return undefined;
    return {
      filePath: __filename,
      code: "require('@elm-parcel/hot').reloadWhenWorkersAsk();",
      isEntry: true,
    };
  },
});
