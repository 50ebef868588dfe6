import type * as Building from './building';

/**
 * Loads the stages that compile. Resolving comes before all else in a build, and mostly needs only the first two.
 * With `import()`, Node would keep the old code after a bundler has loaded its plugins anew.
 */
export function building(): typeof Building {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./building');
}
