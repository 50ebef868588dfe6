/** The file that exports each bundler's `driver`. Vitest runs the suite once for each, as `contract-<key>`. */
export const DRIVERS: Record<string, string> = {
  parcel: 'packages/parcel/plugins/test/driver.ts',
  vite: 'packages/unplugin/test/drivers/vite.ts',
  vite7: 'packages/unplugin/test/drivers/vite7.ts',
  webpack: 'packages/unplugin/test/drivers/webpack.ts',
  rspack: 'packages/unplugin/test/drivers/rspack.ts',
  esbuild: 'packages/unplugin/test/drivers/esbuild.ts',
  rollup: 'packages/unplugin/test/drivers/rollup.ts',
  rolldown: 'packages/unplugin/test/drivers/rolldown.ts',
};

/** The driver that always runs the whole suite. The others leave out what depth.ts marks, unless this variable is set. */
export function runsWholeContract(name: string): boolean {
  return name === 'parcel' || !!process.env.PARCEL_ELM_WHOLE_CONTRACT;
}

/** The files in which no adapter has a part. */
const TESTS_OF_CORE = '**/{forks,lazy-redraws,new-release,patched-packages,user-code}.test.ts';

/** These have the hooks of another driver's adapter, and differ in their watchers, errors, assets and scripts. */
const TWINS = ['vite7', 'rspack', 'rollup'];
const TESTS_OF_SHARED_HOOKS =
  '**/{crashes,debugger,groups,keeping-state,lazy-set-ups,libraries,mains,prerendering,racing,reloading,source-directories,split-groups}.test.ts';

export function filesLeftOut(name: string): string[] {
  if (runsWholeContract(name)) return [];
  return TWINS.includes(name) ? [TESTS_OF_CORE, TESTS_OF_SHARED_HOOKS] : [TESTS_OF_CORE];
}

declare module 'vitest' {
  interface ProvidedContext {
    driver: string;
    isWholeContract: boolean;
  }
}
