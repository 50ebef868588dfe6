import type { UserConfig } from 'vite';

/**
 * Vite's watcher lists a folder again whenever a file in it is written, and Elm keeps two for each module. That costs
 * a large app 100 ms at each edit. The rest of elm-stuff stays watched, since other tools generate sources there.
 */
const CACHES = ['**/elm-stuff/0.19.*/**', '**/elm-stuff/parcel-elm/**'];

/** What to add to the server's options. */
export function ignoringCaches({ server }: UserConfig): UserConfig['server'] {
  // Any value would take the place of the null, and so turn the watcher on.
  return server?.watch === null ? undefined : { watch: { ignored: CACHES } };
}
