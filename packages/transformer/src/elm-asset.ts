import { relative } from 'node:path';
import type { Environment, EnvironmentOptions } from '@parcel/types';
import {
  build,
  findOptions,
  ok,
  printModule,
  printScript,
  SourceLocator,
  type AssetQuery,
  type Built,
  type Engines,
  type Result,
} from '@elm-parcel/core';
import type { Context } from './context';
import { resolveReference } from './file-references';
import { hotOutput } from './hot-output';
import { becomeJavaScript, type Output } from './output';
import { chunksOutput, selectionOutput } from './split-output';

/** With these, an import gets the compiled text or its URL, and never the exports. */
const TEXT_PIPELINES = ['url', 'data-url', 'bundle-text'];

/** The first versions with `{ ...record }`. For older ones Parcel would replace it with something slower than Elm's own. */
const OBJECT_SPREAD = {
  chrome: '60',
  edge: '79',
  firefox: '55',
  safari: '11.1',
  opera: '47',
  ios: '11.3',
  android: '60',
  and_chr: '60',
  and_ff: '55',
  op_mob: '44',
  samsung: '8.2',
  node: '8.3.0',
};

function enginesOf(env: Environment): Engines {
  // With no engines named, Parcel takes them to be modern.
  return { objectSpread: env.matchesEngines(OBJECT_SPREAD, true) };
}

function asModule(env: Environment): EnvironmentOptions {
  const {
    context,
    engines,
    includeNodeModules,
    outputFormat,
    isLibrary,
    shouldOptimize,
    shouldScopeHoist,
    sourceMap,
    loc,
  } = env;
  return {
    context,
    engines,
    includeNodeModules,
    outputFormat,
    isLibrary,
    shouldOptimize,
    shouldScopeHoist,
    sourceMap,
    loc,
    sourceType: 'module',
  };
}

/** The reporter finds them there. */
function noteCopies(output: Output, { copies }: Built, root: string): Output {
  if (copies.length === 0) return output;
  const elmCopies = copies.map(({ from, to }) => ({ from: relative(root, from), to }));
  return output.map((asset) => {
    if ('filePath' in asset) asset.meta.elmCopies = elmCopies;
    return 'filePath' in asset ? asset : { ...asset, meta: { elmCopies } };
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
    engines: enginesOf(env),
    digestsTypes: mayBeHot,
    resolveReference: (reference) => resolveReference(context, reference),
  });
  if (!result.ok) return result;

  const built = result.value;
  const locator = env.sourceMap ? new SourceLocator(built.program, built.job, host.root) : undefined;
  const hasMains = built.libraryExports === undefined;
  // --optimize names fields anew in each compile, so a running model would not fit new code.
  const isHot = mayBeHot && hasMains && !built.isOptimized;
  // A script could not import the files that the code names.
  if (env.sourceType === 'script') asset.setEnvironment(asModule(env));
  const whole = (): Output => [
    becomeJavaScript(asset, (isScript && hasMains ? printScript : printModule)(built, locator), host.root),
  ];
  const output =
    query.role === 'chunks'
      ? chunksOutput(context, built, locator)
      : isHot
        ? hotOutput(context, built, locator)
        : whole();
  return ok(noteCopies(output, built, host.root));
}
