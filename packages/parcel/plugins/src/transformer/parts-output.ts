import type { DependencyOptions } from '@parcel/types';
import type { FilePath, Pack, Printer, PrintOptions, Selection } from '@elm-parcel/core';
import { relativeSpecifier } from '../bundler/asset-query';
import { hotReloadTerms, specifierOfPack } from '../bundler/hot-reload';
import type { Context } from './context';
import { digestOf } from './digest';
import { becomeJavaScript, toParcelMap, type Output } from './output';
import { storePacks } from './pack-store';
import { asReady } from './ready-assets';

/**
 * Parcel sends every asset that a transform returns, changed or not. So each pack is a dependency instead,
 * named after its content. The runtime's has one path for a whole group, whose imports share it. The others
 * belong to one import, since Parcel would not send a page a pack that another page has already.
 */
function packDependencies({ asset }: Context, { group }: Selection, packs: Pack[]): DependencyOptions[] {
  const groupsPath = `${group[0]}.${digestOf(group.join(), 8)}.js`;
  const ownPath = `${asset.filePath}.${digestOf(asset.query.toString(), 8)}.js`;
  return packs.map((pack) => ({
    specifier: specifierOfPack(pack.digest),
    specifierType: 'commonjs',
    meta: { elmPackFile: pack.isRuntime ? groupsPath : ownPath, elmPackDigest: pack.digest },
  }));
}

/** The assets for hot reload: the import's entry, and the list of its parts, which depends on their packs. */
export async function partsOutput(
  context: Context,
  selection: Selection,
  printer: Printer,
  options: PrintOptions,
): Promise<Output> {
  const { asset, host } = context;
  const listSpecifier = `elm-parts-${asset.id}`;
  const specifierOfFile = (path: FilePath): string => relativeSpecifier(asset.filePath, path);
  const { entry, list, packs } = printer.parts(
    {
      key: asset.id,
      file: asset.filePath,
      listSpecifier,
      specifierOfFile,
      terms: hotReloadTerms(host.inputs),
    },
    options,
  );
  await storePacks(context.options, packs);
  asset.meta.elmAcceptsUpdates = true;
  return [
    becomeJavaScript(asset, { code: entry }, host.root),
    asReady({
      type: 'js',
      uniqueKey: listSpecifier,
      meta: { elmAcceptsUpdates: true },
      content: list.code,
      map: toParcelMap(list, host.root),
      dependencies: packDependencies(context, selection, packs),
    }),
  ];
}
