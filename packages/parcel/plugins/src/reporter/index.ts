import { Reporter } from '@parcel/plugin';
import { bundleAnewWhen } from '../workarounds/bundle-anew';
import { copyFiles } from './copy-files';
import { stopWrappingLogs } from '../workarounds/log-width';
import { forOverlay } from '../workarounds/overlay-layout';
import { HotUpdates } from '../workarounds/hot-updates';
import { allowJsonDialect } from '../workarounds/json-dialect';
import { reportLazyModules } from './lazy-report';
import { keepOneErrorClass } from '../workarounds/one-error-class';
import { steerPolling } from '../watching/polling';
import { keepReloadsCurrent } from '../workarounds/same-second';
import { countBuilds, givesResult, wasInterrupted } from '../workarounds/shared/unfinished-builds';

// Reporters are the only plugins that Parcel loads before it reads its targets.
allowJsonDialect();

/** For each running Parcel. */
const hotUpdates = new Map<string, HotUpdates>();

bundleAnewWhen(wasInterrupted);

// Among the reporters it stands after the terminal's and before the development server, which sees its changes.
export default new Reporter({
  async report({ event, options, logger }) {
    if (event.type === 'buildStart') keepOneErrorClass(options);
    steerPolling(event, options);
    if (event.type === 'buildSuccess') await copyFiles(event.bundleGraph, options, logger);
    // Copies count as files of the build, so this comes after them.
    keepReloadsCurrent(event, options);
    if (event.type === 'buildSuccess' && options.mode === 'production')
      reportLazyModules(event.bundleGraph, options, logger);
    if (event.type === 'buildStart') stopWrappingLogs();
    if (event.type === 'buildFailure' && (options.serveOptions || options.hmrOptions))
      Object.assign(event, { diagnostics: event.diagnostics.flatMap(forOverlay) });
    const followsInterruption = wasInterrupted(options.instanceId);
    countBuilds(event, options);
    if (!options.hmrOptions) return;
    const updates = hotUpdates.get(options.instanceId) ?? new HotUpdates();
    hotUpdates.set(options.instanceId, updates);
    if (event.type === 'watchEnd') hotUpdates.delete(options.instanceId);
    if (givesResult(event, options) && 'changedAssets' in event)
      await updates.correct(event.changedAssets, event.bundleGraph, followsInterruption);
  },
});
