// A transformer before ours may return a new asset in place of the one that it got. Parcel gives that no query.
import { join } from 'node:path';
import type { MutableAsset } from '@parcel/types';
import { findOptionsFor, selectMains, type Result } from '@elm-parcel/core';
import type { Context } from './context';
import { transformElm } from './elm-asset';
import type { Output } from './output';

/** Nothing else tells such an asset from one that another resolver found. */
export function isRemade({ astGenerator }: MutableAsset): boolean {
  return astGenerator !== undefined;
}

/** Takes it as an import of just this file. The runtime plugin reports an import that asked for more. */
export async function transformRemade(context: Context): Promise<Result<Output>> {
  const { asset, lookup } = context;
  const file = asset.filePath;
  asset.meta.elmRemade = true;
  const options = findOptionsFor(lookup.inputs, file, join(lookup.root, 'index'));
  if (!options.ok) return options;
  const selection = await selectMains(lookup, options.value, [
    { file, mention: { text: file, from: [file], place: () => undefined } },
  ]);
  if (!selection.ok) return selection;
  return transformElm(context, {
    role: 'import',
    selection: selection.value,
    optionsDirectory: options.value.directory,
  });
}
