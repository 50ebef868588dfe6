import type { TransformerResult } from '@parcel/types';
import type { LazyChunks } from '@elm-parcel/workspace';
import type { ChunkNote } from '../bundler/chunk-notes';
import type { Context } from './context';
import { digestOf } from './digest';
import { asModule } from './environment';
import { toParcelMap } from './output';
import { asReady } from './ready-assets';

/**
 * The chunks, as classic scripts, and a list that depends on them. The runtime plugin answers the import of that
 * list. If the shell depended on them itself, Parcel would put their names into an import map. That is an inline
 * script, which a Content-Security-Policy blocks, and Parcel's cache keeps it after it has become wrong.
 */
export function lazyAssets(
  { asset, options }: Context,
  { specifier: list, chunks }: LazyChunks,
): TransformerResult[] {
  const specifierOf = (index: number): string => `${list}-${index}`;
  const scripts = chunks.map(({ code, map, ...label }, index) =>
    asReady({
      type: 'js',
      uniqueKey: specifierOf(index),
      content: code,
      map: toParcelMap({ code, map }, options.projectRoot),
      env: { ...asModule(asset.env), outputFormat: 'global', sourceType: 'script' },
      bundleBehavior: 'isolated',
      meta: { elmLazyChunk: { ...label, list, index } satisfies ChunkNote },
    }),
  );
  const listAsset = asReady({
    // Parcel joins the assets of one type, and can package only one of a type that it does not know.
    type: `elm-${digestOf(list, 8)}`,
    uniqueKey: list,
    content: 'Parcel needs this file to find the lazy Elm modules. No page loads it.\n',
    dependencies: chunks.map((_, index) => ({
      specifier: specifierOf(index),
      specifierType: 'url',
      priority: 'lazy',
    })),
  });
  return [listAsset, ...scripts];
}
