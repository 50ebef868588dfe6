import type { Environment, EnvironmentOptions } from '@parcel/types';

export function asModule(env: Environment): EnvironmentOptions {
  return {
    context: env.context,
    engines: env.engines,
    includeNodeModules: env.includeNodeModules,
    outputFormat: env.outputFormat,
    isLibrary: env.isLibrary,
    shouldOptimize: env.shouldOptimize,
    shouldScopeHoist: env.shouldScopeHoist,
    sourceMap: env.sourceMap,
    loc: env.loc,
    sourceType: 'module',
  };
}
