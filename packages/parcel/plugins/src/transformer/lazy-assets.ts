import type { TransformerResult } from '@parcel/types';
import type { LazyChunks } from '@elm-parcel/workspace';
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
  const scripts = chunks.map((chunk, index) =>
    asReady({
      type: 'js',
      uniqueKey: specifierOf(index),
      content: chunk.code,
      map: toParcelMap(chunk, options.projectRoot),
      env: { ...asModule(asset.env), outputFormat: 'global', sourceType: 'script' },
      bundleBehavior: 'isolated',
      meta: { elmLazyChunk: { list, index, modules: chunk.modules } },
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
