import { Reporter } from '@parcel/plugin';
import { copyFiles } from './copy-files';
import { forOverlay, stopWrappingLogs } from './error-layout';
import { allowJsonDialect } from './json-dialect';
import { RepeatFilter } from './repeats';

// Reporters are the only plugins that Parcel loads before it reads its targets.
allowJsonDialect();

const filters = new Map<string, RepeatFilter>();

// Among the reporters it stands after the terminal's and before the development server, which sees its changes.
export default new Reporter({
  async report({ event, options, logger }) {
    if (event.type === 'buildSuccess') await copyFiles(event.bundleGraph, options, logger);
    if (event.type === 'buildStart') stopWrappingLogs();
    if (event.type === 'buildFailure' && (options.serveOptions || options.hmrOptions))
      Object.assign(event, { diagnostics: event.diagnostics.flatMap(forOverlay) });
    if (!options.hmrOptions) return;
    const repeats = filters.get(options.instanceId) ?? new RepeatFilter();
    filters.set(options.instanceId, repeats);
    if (event.type === 'buildStart') repeats.buildStarted();
    if (event.type === 'watchEnd') filters.delete(options.instanceId);
    // With its own server, Parcel sends the update before it packages.
    const isBundled = event.type === 'buildProgress' && event.phase === 'bundled';
    if (options.serveOptions ? isBundled : event.type === 'buildSuccess') {
      if ('changedAssets' in event) await repeats.filter(event.changedAssets, event.bundleGraph);
    }
    if (event.type === 'buildSuccess') repeats.buildSucceeded();
  },
});
