// A transformer before ours may return a new asset in place of the one that it got. Parcel gives that no query.
import { join } from 'node:path';
import type { MutableAsset } from '@parcel/types';
import { select, type Result } from '@elm-parcel/core';
import type { Context } from './context';
import { transformElm } from './elm-asset';
import type { Output } from './output';

/** Nothing else tells such an asset from one that another resolver found. */
export function isRemade({ astGenerator }: MutableAsset): boolean {
  return astGenerator !== undefined;
}

/** Takes it as an import of just this file. The runtime plugin reports an import that asked for more. */
export async function transformRemade(context: Context): Promise<Result<Output>> {
  const { asset, host } = context;
  asset.meta.elmRemade = true;
  const file = asset.filePath;
  const importer = join(host.root, 'index');
  const selection = await select(host, {
    kind: 'import',
    imported: { file, mention: { text: file, from: [importer], place: () => undefined } },
    others: [],
  });
  return selection.ok ? transformElm(context, { role: 'import', selection: selection.value }) : selection;
}
