import { Reporter } from '@parcel/plugin';
import { closeWorkspaceOf } from '../bundler/workspaces';
import { steerPolling } from '../watching/polling';
import { applyWorkarounds } from '../workarounds';
import { copyFiles } from './copy-files';
import { reportLazyModules } from './lazy-report';
import { prerenderPages } from './prerender';

// Among the reporters it stands after the terminal's and before the development server, which sees its changes.
export default new Reporter({
  async report({ event, options, logger }) {
    steerPolling(event, options);
    if (event.type === 'buildSuccess') {
      await copyFiles(event.bundleGraph, options, logger);
      if (options.mode === 'production') await reportLazyModules(event.bundleGraph, options, logger);
    }
    // Copies count as files of the build, so this comes after them.
    await applyWorkarounds(event, options, logger);
    // This throws if a page fails, which Parcel takes as a failure of the build.
    if (event.type === 'buildSuccess' && options.mode === 'production')
      await prerenderPages(event.bundleGraph, options, logger);
    if (event.type === 'watchEnd') closeWorkspaceOf(options);
  },
});
