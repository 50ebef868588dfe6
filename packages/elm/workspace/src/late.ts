import type * as Prerendering from '@elm-parcel/prerender';
import type * as Building from './building';
import type * as Sizing from './sizing';

/**
 * Loads the stages that compile. Resolving comes before all else in a build, and mostly needs only the first two.
 * With `import()`, Node would keep the old code after a bundler has loaded its plugins anew.
 */
export function building(): typeof Building {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./building');
}

/** Loads the code that measures, which no build needs. */
export function sizing(): typeof Sizing {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./sizing');
}

/** Loads the code that writes pages, which only a finished production build needs. */
export function prerendering(): typeof Prerendering {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('@elm-parcel/prerender');
}
