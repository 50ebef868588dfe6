import type { PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';
import { loadedCopiesOf } from './shared/loaded-files';

export const description: Description = {
  name: 'one-error-class',
  fault:
    "When Parcel loads a plugin anew, it also drops @parcel/diagnostic from Node's cache. Its own files " +
    "then take different copies, and do not know each other's errors: they escape the first message " +
    'and lose the rest.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: 'After Parcel has loaded a plugin anew, it may show only the first error, with stray backslashes.',
};

const DIAGNOSTIC_FILE = '@parcel/diagnostic/lib/diagnostic.js';

const patched = new WeakSet<PluginOptions['packageManager']>();

/** From the first build on, that package stays loaded in the main thread. */
export const keepOneErrorClass: Patch = {
  description,
  isForFailures: true,
  apply({ type }, { packageManager }) {
    if (type !== 'buildStart' || patched.has(packageManager)) return undefined;
    const loaded = loadedCopiesOf(DIAGNOSTIC_FILE);
    if (loaded.length === 0) return DIAGNOSTIC_FILE;
    const { invalidate } = packageManager;
    if (typeof invalidate !== 'function') return 'the method packageManager.invalidate';
    packageManager.invalidate = (...args): void => {
      const result = invalidate.apply(packageManager, args);
      for (const module of loaded) require.cache[module.filename] = module;
      return result;
    };
    patched.add(packageManager);
    return undefined;
  },
};
