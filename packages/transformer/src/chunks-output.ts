import type { TransformerResult } from '@parcel/types';
import {
  encodeAssetQuery,
  headerOf,
  initName,
  printChunks,
  printSelection,
  relativeSpecifier,
  type AssetQuery,
  type Built,
  type Style,
} from '@elm-parcel/core';
import type { Context } from './context';
import { becomeJavaScript, toParcelMap, type Output } from './output';

/** For an import of members of a declared group: builds `Elm` from just those, out of the group's chunks. */
export function selectionOutput(
  { asset, host }: Context,
  { selection, optionsDirectory }: AssetQuery,
): Output {
  const { group } = selection;
  const [first = ''] = group;
  const query = encodeAssetQuery(first, {
    role: 'chunks',
    selection: { exposed: group, group, declared: false },
    optionsDirectory,
  });
  const modules = selection.exposed
    .flatMap((path) => host.inputs.read(path) ?? [])
    .map((file) => headerOf(file).name);
  const mains = modules.sort().map((module) => ({ module, init: initName(module) }));
  const code = printSelection(mains, `${relativeSpecifier(asset.filePath, first)}?${query}`);
  return [becomeJavaScript(asset, { code }, host.root)];
}

/** Nothing here has side effects, so Parcel puts each chunk only in the bundles that use it. */
export function chunksOutput({ asset, host }: Context, built: Built, style: Style): Output {
  const { index, chunks } = printChunks(built, `elm-chunk-${asset.id}-`, style);
  const children = [...chunks].map(([uniqueKey, printed]): TransformerResult => ({
    type: 'js',
    uniqueKey,
    content: printed.code,
    map: toParcelMap(printed, host.root),
    sideEffects: false,
  }));
  // A new asset, since this one would stay in the pipeline that has only our transformer.
  return [{ type: 'js', uniqueKey: `elm-index-${asset.id}`, content: index }, ...children];
}
