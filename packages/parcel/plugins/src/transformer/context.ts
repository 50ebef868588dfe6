import type { MutableAsset, PluginLogger, PluginOptions, ResolveFn } from '@parcel/types';
import { Inputs, Memory, type Host } from '@elm-parcel/core';
import { toDiagnostics } from './diagnostics';

const memory = new Memory();

/** One run of the transformer, and what core borrows from Parcel during it. */
export interface Context {
  asset: MutableAsset;
  /** The asset gets another id when it becomes JavaScript. */
  firstId: string;
  options: PluginOptions;
  logger: PluginLogger;
  host: Host;
}

/** Parcel's loggers have `progress`, although their type leaves it out. */
type Logger = PluginLogger & { progress?(message: string): void };

export function createContext(
  asset: MutableAsset,
  options: PluginOptions,
  logger: Logger,
  resolve: ResolveFn,
): Context {
  const inputs = new Inputs(options.inputFS, options.env, memory);
  return {
    asset,
    firstId: asset.id,
    options,
    logger,
    host: {
      inputs,
      root: options.projectRoot,
      resolve: (specifier, from) => resolve(from, specifier).catch(() => undefined),
      progress: (message) => (logger.progress ? logger.progress(message) : logger.info({ message })),
      warn: (problem) => logger.warn(toDiagnostics(inputs, [problem])),
      verbose: (message) => logger.verbose({ message, skipFormatting: true }),
    },
  };
}
