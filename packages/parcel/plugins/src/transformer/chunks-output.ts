import type { TransformerResult } from '@parcel/types';
import { printSelection, type Printer, type PrintOptions, type Selection } from '@elm-parcel/core';
import { encodeAssetQuery, relativeSpecifier } from '../bundler/asset-query';
import type { Context } from './context';
import { becomeJavaScript, toParcelMap, type Output } from './output';

/** For an import of members of a declared group: builds `Elm` from just those, out of the group's chunks. */
export function selectionOutput({ asset, host }: Context, selection: Selection): Output {
  const [first = ''] = selection.group;
  const wholeGroup = { ...selection, exposed: selection.group, declared: false };
  const query = encodeAssetQuery(first, { role: 'chunks', selection: wholeGroup });
  const code = printSelection(host.inputs, selection, `${relativeSpecifier(asset.filePath, first)}?${query}`);
  return [becomeJavaScript(asset, { code }, host.root)];
}

/** Nothing here has side effects, so Parcel puts each chunk only in the bundles that use it. */
export function chunksOutput({ asset, host }: Context, printer: Printer, options: PrintOptions): Output {
  const { index, chunks } = printer.chunks(`elm-chunk-${asset.id}-`, options);
  const children = [...chunks].map(([uniqueKey, printed]): TransformerResult => ({
    type: 'js',
    uniqueKey,
    content: printed.code,
    map: toParcelMap(printed, host.root),
    sideEffects: false,
  }));
  // The index is a new asset, since a group's own asset is in a pipeline that has only our transformer.
  return [{ type: 'js', uniqueKey: `elm-index-${asset.id}`, content: index }, ...children];
}
