import { join, sep } from 'node:path';
import type { PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'one-error-class',
  fault:
    "When Parcel loads a plugin anew, it also drops @parcel/diagnostic from Node's cache. Its own files " +
    "then take different copies, and do not know each other's errors: they escape the first message " +
    'and lose the rest.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: 'After Parcel has loaded a plugin anew, it may show only the first error, with stray backslashes.',
};

const DIAGNOSTIC_FILE = join(sep, '@parcel', 'diagnostic', 'lib', 'diagnostic.js');

const patched = new WeakSet<PluginOptions['packageManager']>();

/** From now on, that package stays loaded in this thread. */
export function keepOneErrorClass({ packageManager }: PluginOptions): void {
  if (patched.has(packageManager)) return;
  patched.add(packageManager);
  const loaded = Object.entries(require.cache).filter(([file]) => file.endsWith(DIAGNOSTIC_FILE));
  const { invalidate } = packageManager;
  packageManager.invalidate = (specifier, from): void => {
    invalidate.call(packageManager, specifier, from);
    for (const [file, module] of loaded) require.cache[file] = module;
  };
}
