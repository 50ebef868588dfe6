import { basename, relative } from 'node:path';
import {
  build,
  ok,
  type FilePath,
  type FileReference,
  type Printer,
  type PrintOptions,
  type Result,
} from '@elm-parcel/core';
import { generateModules } from '@elm-parcel/generators';
import { relativeSpecifier, type AssetQuery } from '../bundler/asset-query';
import { chunksOutput, selectionOutput } from './chunks-output';
import type { Context } from './context';
import { asModule } from './environment';
import { lazyOutput, lazySettings } from './lazy-output';
import { becomeJavaScript, type Output } from './output';
import { partsOutput } from './parts-output';
import { ReadyAssets } from './ready-assets';

/** With these, an import gets the compiled text or its URL, and never the exports. */
const TEXT_PIPELINES = ['url', 'data-url', 'bundle-text'];

/** Whether the code will run by itself, rather than be imported. */
function isScript({ asset }: Context): boolean {
  return asset.env.sourceType === 'script' || TEXT_PIPELINES.includes(asset.pipeline ?? '');
}

function wantsHotReload(context: Context, { role }: AssetQuery): boolean {
  const { shouldScopeHoist, isLibrary } = context.asset.env;
  return (
    !!context.options.hmrOptions && role === 'import' && !shouldScopeHoist && !isLibrary && !isScript(context)
  );
}

/** The specifier with which the asset imports a file that its Elm code names. */
function specifierOfReference({ asset }: Context, file: FilePath, { scheme, query }: FileReference): string {
  const specifier = relativeSpecifier(asset.filePath, file);
  if (scheme !== 'css') return `${scheme}:${specifier}${query}`;
  return basename(file).includes('.module.') ? specifier : `${specifier}?elm=css-module`;
}

async function print(context: Context, query: AssetQuery, printer: Printer): Promise<Output> {
  const { asset, host } = context;
  const { env } = asset;
  const ready = new ReadyAssets(context);
  // Across chunks and among a library's values, a function around the code would cost bytes and hide what is unused.
  const isOneProgram = query.role !== 'chunks' && !printer.isLibrary;
  const options: PrintOptions = {
    sourceMap: !!env.sourceMap,
    enclosed: env.shouldOptimize && (env.outputFormat === 'commonjs' || isOneProgram),
    compact: env.shouldOptimize,
    setAside: ready.add,
  };
  if (wantsHotReload(context, query) && printer.canHotReload)
    return partsOutput(context, query.selection, printer, options);

  const runsByItself = isScript(context);
  // A script could not import the files that the code names.
  if (env.sourceType === 'script') asset.setEnvironment(asModule(env));
  // The minifier alone would leave much of what a library's unused values need. Chunks are new assets, though,
  // which would leave a named pipeline.
  const isShakenLibrary = printer.isLibrary && env.shouldScopeHoist && !runsByItself && !asset.pipeline;
  const lazyChunks = lazyOutput(context, printer, options);
  if (query.role === 'chunks' || isShakenLibrary)
    return [...chunksOutput(context, printer, options), ...ready.assets, ...lazyChunks];

  const printed = runsByItself ? printer.script(options) : printer.module(options);
  return [becomeJavaScript(asset, printed, host.root), ...ready.assets, ...lazyChunks];
}

/** Notes on each asset which files the reporter is to copy to the output folder. */
function noteCopies(output: Output, { copies }: Printer, root: FilePath): Output {
  if (copies.length === 0) return output;
  const elmCopies = copies.map(({ from, to }) => ({ from: relative(root, from), to }));
  return output.map((asset) => {
    const isNew = !('filePath' in asset);
    if (isNew) return { ...asset, meta: { ...asset.meta, elmCopies } };
    asset.meta.elmCopies = elmCopies;
    return asset;
  });
}

/** Builds what the resolver selected, and prints it in the form that Parcel needs here. */
export async function transformElm(context: Context, query: AssetQuery): Promise<Result<Output>> {
  const { asset, host, options } = context;
  const { selection } = query;
  const mayHotReload = wantsHotReload(context, query);
  if (selection.declared && !isScript(context) && !mayHotReload)
    return ok(selectionOutput(context, selection));

  const printer = await build(host, {
    selection,
    generateModules,
    mode: options.mode === 'production' ? 'production' : 'development',
    minifies: asset.env.shouldOptimize,
    hotReloads: mayHotReload,
    // With no engines named, Parcel takes them to be modern.
    engines: { arrowFunctions: asset.env.supports('arrow-functions', true) },
    references: {
      kind: 'import',
      specifierOf: (file, reference) => specifierOfReference(context, file, reference),
    },
    lazy: isScript(context) || mayHotReload ? undefined : lazySettings(context),
    followsTypesOption: true,
  });
  return printer.ok
    ? ok(noteCopies(await print(context, query, printer.value), printer.value, host.root))
    : printer;
}
