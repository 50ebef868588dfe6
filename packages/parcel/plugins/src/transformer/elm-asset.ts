// Has the workspace load an id, and turns each module that it gives into an asset.
import { relative } from 'node:path';
import type { MutableAsset, TransformerResult } from '@parcel/types';
import type { InnerModule, Loaded, ModuleId, Result } from '@elm-parcel/workspace';
import { workspaceOf } from '../bundler/workspaces';
import type { Context } from './context';
import { asModule } from './environment';
import { lazyAssets } from './lazy-assets';
import { becomeJavaScript, toParcelMap, type Output } from './output';
import { storePacks } from './pack-store';
import { listAsset } from './parts-assets';
import { bodyAsset } from './ready-assets';
import { targetOf } from './target';

function mainAsset(
  { asset, firstId, options }: Context,
  { form, main }: Loaded,
): MutableAsset | TransformerResult {
  // The index is a new asset, since a group's own asset is in a pipeline that has only our transformer.
  if (form === 'chunks') return { type: 'js', uniqueKey: `elm-index-${firstId}`, content: main.code };
  if (form === 'parts') asset.meta.elmAcceptsUpdates = true;
  // A script could not import the files that the code names.
  if (form === 'script' && asset.env.sourceType === 'script') asset.setEnvironment(asModule(asset.env));
  return becomeJavaScript(asset, main, options.projectRoot);
}

function innerAsset(context: Context, module: InnerModule, { packs }: Loaded): TransformerResult {
  if (module.kind === 'body') return bodyAsset(context, module);
  if (module.kind === 'list') return listAsset(context, module, packs);
  const map = toParcelMap(module, context.options.projectRoot);
  // So Parcel puts a chunk only in the bundles that use it.
  return { type: 'js', uniqueKey: module.specifier, content: module.code, map, sideEffects: false };
}

/** Notes on each asset which files the reporter is to copy to the output folder. */
function noteCopies({ options }: Context, output: Output, { files }: Loaded): Output {
  if (files.length === 0) return output;
  const elmCopies = files.map(({ from, to }) => ({ from: relative(options.projectRoot, from), to }));
  return output.map((asset) => {
    const isNew = !('filePath' in asset);
    if (isNew) return { ...asset, meta: { ...asset.meta, elmCopies } };
    asset.meta.elmCopies = elmCopies;
    return asset;
  });
}

export async function transformElm(context: Context, id: ModuleId): Promise<Result<Output>> {
  const answer = await workspaceOf(context.options).load(id, { ...targetOf(context), ...context.help });
  context.take(answer);
  if (!answer.ok) return answer;
  const loaded = answer.value;
  await storePacks(context.options, loaded.packs);
  const output = [
    mainAsset(context, loaded),
    ...loaded.modules.map((module) => innerAsset(context, module, loaded)),
    ...(loaded.lazy ? lazyAssets(context, loaded.lazy) : []),
  ];
  return { ok: true, value: noteCopies(context, output, loaded) };
}
