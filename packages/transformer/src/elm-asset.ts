import { relative } from 'node:path';
import {
  build,
  findOptions,
  ok,
  printModule,
  printScript,
  SourceLocator,
  type AssetQuery,
  type Built,
  type Style,
  type Result,
} from '@elm-parcel/core';
import type { Context } from './context';
import { asModule } from './environment';
import { resolveReference } from './file-references';
import { hotOutput } from './parts-output';
import { becomeJavaScript, type Output } from './output';
import { ReadyAssets } from './ready-assets';
import { chunksOutput, selectionOutput } from './chunks-output';

/** With these, an import gets the compiled text or its URL, and never the exports. */
const TEXT_PIPELINES = ['url', 'data-url', 'bundle-text'];

/** The reporter finds them there. */
function noteCopies(output: Output, { copies }: Built, root: string): Output {
  if (copies.length === 0) return output;
  const elmCopies = copies.map(({ from, to }) => ({ from: relative(root, from), to }));
  return output.map((asset) => {
    if ('filePath' in asset) asset.meta.elmCopies = elmCopies;
    return 'filePath' in asset ? asset : { ...asset, meta: { ...asset.meta, elmCopies } };
  });
}

/** Compiles what the resolver selected, and prints it in the form that this build needs. */
export async function transformElm(context: Context, query: AssetQuery): Promise<Result<Output>> {
  const { asset, host, lookup } = context;
  const { env } = asset;
  const isScript = env.sourceType === 'script' || TEXT_PIPELINES.includes(asset.pipeline ?? '');
  const mayBeHot =
    !!context.options.hmrOptions &&
    !env.shouldScopeHoist &&
    !env.isLibrary &&
    !isScript &&
    query.role === 'import';
  if (query.selection.declared && !isScript && !mayBeHot) return ok(selectionOutput(context, query));

  const options = findOptions(host.inputs, query.optionsDirectory);
  if (!options.ok) return options;
  const result = await build({
    host,
    lookup,
    options: options.value,
    mode: context.options.mode === 'production' ? 'production' : 'development',
    selection: query.selection,
    minifies: env.shouldOptimize,
    // With no engines named, Parcel takes them to be modern.
    engines: { arrowFunctions: env.supports('arrow-functions', true) },
    digestsTypes: mayBeHot,
    resolveReference: (reference) => resolveReference(context, reference),
  });
  if (!result.ok) return result;

  const built = result.value;
  const locator = env.sourceMap ? new SourceLocator(built.program, built.job, host.root) : undefined;
  const hasMains = built.libraryExports === undefined;
  // --optimize names fields anew in each compile, so a running model would not fit new code.
  if (mayBeHot && hasMains && !built.isOptimized)
    return ok(noteCopies(hotOutput(context, built, locator), built, host.root));

  const ready = new ReadyAssets(context);
  // A library's converters, and what a postprocessor writes, may have syntax that needs transpiling.
  const isReady = hasMains && !options.value.postprocess && options.value.optimizeJs !== false;
  const style: Style = {
    locator,
    enclosed: env.shouldOptimize && env.outputFormat === 'commonjs',
    compact: env.shouldOptimize,
    setAside: isReady ? ready.add : undefined,
  };
  // A script could not import the files that the code names.
  if (env.sourceType === 'script') asset.setEnvironment(asModule(env));
  // The minifier alone would leave much of what a library's unused values need.
  const isShaken = !hasMains && env.shouldScopeHoist && !env.isLibrary && !isScript;
  const output =
    query.role === 'chunks' || isShaken
      ? chunksOutput(context, built, style)
      : [
          becomeJavaScript(
            asset,
            (isScript && hasMains ? printScript : printModule)(built, style),
            host.root,
          ),
        ];
  return ok(noteCopies([...output, ...ready.assets], built, host.root));
}
