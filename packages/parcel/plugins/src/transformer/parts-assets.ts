import type { DependencyOptions, TransformerResult } from '@parcel/types';
import type { InnerModule, LoadedPack } from '@elm-parcel/workspace';
import { specifierOfPack } from '../bundler/hot-reload';
import type { Context } from './context';
import { digestOf } from './digest';
import { toParcelMap } from './output';
import { asReady } from './ready-assets';

/**
 * Parcel sends every asset that a transform returns, changed or not. So each pack is a dependency instead,
 * named after its content. The runtime's has one path for a whole group, whose imports share it. The others
 * belong to one import, since Parcel would not send a page a pack that another page has already.
 */
function packDependencies({ asset }: Context, packs: LoadedPack[]): DependencyOptions[] {
  const ownPath = `${asset.filePath}.${digestOf(asset.query.toString(), 8)}.js`;
  return packs.map(({ digest, group }) => ({
    specifier: specifierOfPack(digest),
    specifierType: 'commonjs',
    meta: {
      elmPackFile: group ? `${group[0]}.${digestOf(group.join(), 8)}.js` : ownPath,
      elmPackDigest: digest,
    },
  }));
}

/** For hot reload: the list of an import's parts, which depends on their packs. */
export function listAsset(context: Context, list: InnerModule, packs: LoadedPack[]): TransformerResult {
  return asReady({
    type: 'js',
    uniqueKey: list.specifier,
    meta: { elmAcceptsUpdates: true },
    content: list.code,
    map: toParcelMap(list, context.options.projectRoot),
    dependencies: packDependencies(context, packs),
  });
}
