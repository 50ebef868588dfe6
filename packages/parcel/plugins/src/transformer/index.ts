import { Transformer } from '@parcel/plugin';
import { fail, ok, type Result } from '@elm-parcel/core';
import { decodeAssetQuery, decodeProblems } from '../bundler/asset-query';
import { createContext, type Context } from './context';
import { toDiagnostics } from './diagnostics';
import { transformElm } from './elm-asset';
import { forwardOutput } from './forward';
import { registerInputs } from './invalidation';
import { becomeJavaScript, type Output } from './output';
import { loadPack } from './pack-store';
import { isRemade, transformRemade } from './remade';
import { throwable } from '../workarounds/throwable';

async function transform(context: Context): Promise<Result<Output>> {
  const { asset, host } = context;
  if (asset.meta.elmReady) return ok([asset]);
  switch (asset.query.get('elm')) {
    case 'problems':
      return fail(...decodeProblems(asset.filePath, asset.query));
    case 'pack':
      return ok([becomeJavaScript(asset, await loadPack(context.options, await asset.getCode()), host.root)]);
    default: {
      const query = decodeAssetQuery(asset.filePath, asset.query);
      if (query) return transformElm(context, query);
      return isRemade(asset) ? transformRemade(context) : forwardOutput(context);
    }
  }
}

export default new Transformer({
  async transform({ asset, options, logger, resolve }) {
    const context = createContext(asset, options, logger, resolve);
    try {
      const result = await transform(context);
      if (result.ok) return result.value;
      throw throwable(toDiagnostics(context.host.inputs, result.problems));
    } finally {
      // Also after a failure, so that mending its cause rebuilds.
      registerInputs(context);
    }
  },
});
