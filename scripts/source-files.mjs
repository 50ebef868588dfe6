import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

/** What .gitignore lists, and git's own folder. This does not ask git, since a source archive has no repository. */
const NOT_SOURCE = /^(\.git|node_modules|dist|elm-stuff|\.parcel-cache|\.cache|.*\.tsbuildinfo|.*\.tgz)$/;

/**
 * The repository's files under `folder` as they are now, committed or not.
 * @param {string} [folder] Relative to the repository, as the results are. They have forward slashes.
 * @returns {string[]}
 */
export function sourceFiles(folder = '') {
  const entries = readdirSync(join(ROOT, folder), { withFileTypes: true });
  const files = entries.flatMap((entry) => {
    if (NOT_SOURCE.test(entry.name)) return [];
    const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourceFiles(path) : [path];
  });
  return files.sort();
}
