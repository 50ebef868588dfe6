import type * as Packages from './packages';

/** With `import()`, Node would keep the old code after a bundler has loaded its plugins anew. */
export function localPackages(): typeof Packages {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./packages');
}
