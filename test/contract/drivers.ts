/** The file that exports each bundler's `driver`. Vitest runs the whole suite once for each, as `contract-<key>`. */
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

declare module 'vitest' {
  interface ProvidedContext {
    driver: string;
  }
}
