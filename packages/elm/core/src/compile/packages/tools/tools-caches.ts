// Other tools compile beside the user's elm.json, or in projects of their own under elm-stuff. Elm trusts those caches
// whatever ELM_HOME says, for as long as they have a d.dat.
import { existsSync, readdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hash, remove, retryWhileHeld, type FilePath } from '../../../base';
import type { ToolsHome } from './tools-home';

const DETAILS = 'd.dat';
const SET_ASIDE = 'd.dat.patched-';

function findCaches(home: ToolsHome): FilePath[] {
  const found: FilePath[] = [];
  const ours = dirname(home.path);
  const folders = [dirname(ours)].filter((each) => existsSync(each));
  // The loop also visits what it adds to the list.
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.name === 'o.dat') found.push(folder);
      else if (entry.isDirectory() && path !== ours) folders.push(path);
    }
  }
  return found;
}

/** Whoever makes the cache anew meanwhile writes o.dat, and so the name is another. */
function setAsideFile(cache: FilePath, digest: string): FilePath {
  return join(cache, SET_ASIDE + hash(`${digest} ${statSync(join(cache, 'o.dat')).mtimeMs}`));
}

function reset(cache: FilePath): void {
  for (const name of readdirSync(cache)) if (name.startsWith(DETAILS)) remove(join(cache, name));
}

function hide(cache: FilePath, digest: string): void {
  const details = join(cache, DETAILS);
  if (existsSync(details)) retryWhileHeld(() => renameSync(details, setAsideFile(cache, digest)));
}

function restore(cache: FilePath, digest: string): void {
  const kept = setAsideFile(cache, digest);
  if (existsSync(kept)) retryWhileHeld(() => renameSync(kept, join(cache, DETAILS)));
  else reset(cache);
}

/**
 * - `reset`: the next `elm make` of any tool reads the packages again.
 * - `hide`: after a tool has run on the home, a plain `elm make` does not take over what that has cached.
 * - `restore`: a tool that is about to start finds only the caches that were made from the home as it is now.
 */
export type CacheChange = 'reset' | 'hide' | 'restore';

export function changeToolsCaches(home: ToolsHome, change: CacheChange): void {
  for (const cache of findCaches(home)) ({ reset, hide, restore })[change](cache, home.digest);
}
