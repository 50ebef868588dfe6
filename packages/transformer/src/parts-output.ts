import type { DependencyOptions } from '@parcel/types';
import type { FilePath, Part, Printer, PrintOptions, Selection } from '@elm-parcel/core';
import { relativeSpecifier } from '@elm-parcel/parcel-resolver/asset-query';
import type { Context } from './context';
import { digestOf } from './digest';
import { becomeJavaScript, type Output } from './output';
import { asReady } from './ready-assets';

// What each asset printed last time, by digest, so that a part that stays the same is not printed again.
const printedBefore = new Map<string, Map<string, string>>();

function specifierOfPart({ module, digest }: Part): string {
  return `${module ?? 'runtime'}.elm?part=${digest}`;
}

/**
 * The path under which Parcel knows a part. The runtime's is the same for a whole group, whose imports share it.
 * The others belong to one import, since Parcel would not send a page a part that another page has already.
 */
function pathOfPart({ asset }: Context, { group }: Selection, { module }: Part): FilePath {
  if (module === undefined) return `${group[0]}.${digestOf(group.join(), 8)}.js`;
  return `${asset.filePath}.${digestOf(asset.query.toString(), 8)}.js`;
}

/**
 * Parcel sends every asset that a transform returns, changed or not. So each part is a dependency instead,
 * named after its content, which it carries to the resolver.
 */
function partDependencies(context: Context, selection: Selection, parts: Part[]): DependencyOptions[] {
  const before = printedBefore.get(context.asset.id);
  const now = new Map<string, string>();
  printedBefore.set(context.asset.id, now);
  return parts.map((part) => {
    const content = before?.get(part.digest) ?? JSON.stringify(part.print());
    now.set(part.digest, content);
    return {
      specifier: specifierOfPart(part),
      specifierType: 'commonjs',
      meta: { elmPartFile: pathOfPart(context, selection, part), elmPartContent: content },
    };
  });
}

/** The assets for hot reload: the import's entry, and the list that depends on its parts. */
export function partsOutput(
  context: Context,
  selection: Selection,
  printer: Printer,
  options: PrintOptions,
): Output {
  const { asset, host } = context;
  const listSpecifier = `elm-parts-${asset.id}`;
  const specifierOfFile = (path: FilePath): string => relativeSpecifier(asset.filePath, path);
  const { entry, list, parts } = printer.parts(
    { id: asset.id, listSpecifier, specifierOfFile, specifierOfPart },
    options,
  );
  const dependencies = partDependencies(context, selection, parts);
  asset.meta.elmAcceptsUpdates = true;
  return [
    becomeJavaScript(asset, { code: entry }, host.root),
    asReady({ type: 'js', uniqueKey: listSpecifier, content: list, dependencies }),
  ];
}
