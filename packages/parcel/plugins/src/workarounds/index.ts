import type { PluginLogger, PluginOptions, ReporterEvent } from '@parcel/types';
import { bundleAnew } from './bundle-anew';
import { correctHotUpdates } from './hot-updates';
import { allowJsonDialect } from './json-dialect';
import { stopWrappingLogs } from './log-width';
import { letOtherNamersGoFirst } from './namer-order';
import { checkNonAsciiImports } from './non-ascii';
import { keepOneErrorClass } from './one-error-class';
import { keepOverlayLayout } from './overlay-layout';
import { checkVariables } from './rerun-at-start';
import { keepReloadsCurrent } from './same-second';
import { applyGuarded, warnOfLapses } from './shared/guard';
import { countBuilds } from './shared/unfinished-builds';
import { checkErrorClass } from './throwable';

const PATCHES = [
  keepReloadsCurrent,
  // Reporters are the only plugins that Parcel loads before it reads its targets.
  allowJsonDialect(),
  keepOneErrorClass,
  stopWrappingLogs,
  keepOverlayLayout,
  bundleAnew,
  correctHotUpdates,
  letOtherNamersGoFirst,
  // These check on behalf of the resolver and the transformer, which run in many threads, or on a warm cache in none.
  checkNonAsciiImports,
  checkVariables,
  checkErrorClass,
];

/** The reporter calls this for every event. */
export async function applyWorkarounds(
  event: ReporterEvent,
  options: PluginOptions,
  logger: PluginLogger,
): Promise<void> {
  for (const patch of PATCHES) await applyGuarded(patch, event, options);
  countBuilds(event, options);
  warnOfLapses(event, options, logger);
}
