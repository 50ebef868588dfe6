import { Transformer } from '@parcel/plugin';
import type { Result } from '@elm-parcel/workspace';
// Parcel keeps results until code changes that it saw the plugin load. The workspace would load this only later.
import '@elm-parcel/workspace/building';
import { decodeProblems } from '../bundler/asset-query';
import { throwable } from '../workarounds/throwable';
import { Context } from './context';
import { toDiagnostics } from './diagnostics';
import { transformElm } from './elm-asset';
import { forward } from './forward';
import { becomeJavaScript, type Output } from './output';
import { loadPack } from './pack-store';
import { isRemade, transformRemade } from './remade';

async function transform(context: Context): Promise<Result<Output>> {
  const { asset, options } = context;
  if (asset.meta.elmReady) return { ok: true, value: [asset] };
  switch (asset.query.get('elm')) {
    case 'import':
    case 'chunks':
      return transformElm(context, { file: asset.filePath, query: asset.query.toString() });
    case 'problems':
      return { ok: false, problems: decodeProblems(asset.filePath, asset.query) };
    case 'pack': {
      const pack = await loadPack(options, await asset.getCode());
      return { ok: true, value: [becomeJavaScript(asset, pack, options.projectRoot)] };
    }
    default:
      return isRemade(asset) ? transformRemade(context) : forward(context);
  }
}

export default new Transformer({
  async transform({ asset, options, logger, resolve }) {
    const context = new Context(asset, options, logger, resolve);
    try {
      const result = await transform(context);
      if (result.ok) return result.value;
      throw throwable(toDiagnostics(context.disk, result.problems));
    } finally {
      // Also after a failure, so that mending its cause rebuilds.
      context.registerInputs();
    }
  },
});
