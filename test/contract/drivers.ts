/** The file that exports each bundler's `driver`. Vitest runs the whole suite once for each, as `contract-<key>`. */
export const DRIVERS: Record<string, string> = {
  parcel: 'packages/parcel/plugins/test/driver.ts',
};

declare module 'vitest' {
  interface ProvidedContext {
    driver: string;
  }
}
