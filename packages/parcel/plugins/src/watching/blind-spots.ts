import { lstatSync, readlinkSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { getOrAdd, isInside, STARTED_MS, type FilePath } from '@elm-parcel/workspace';

function lstat(path: FilePath): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function readLink(path: FilePath): FilePath | undefined {
  try {
    return lstat(path)?.isSymbolicLink() ? resolve(dirname(path), readlinkSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** Tells which paths a watcher of `root` cannot be trusted with. Its answers hold for one moment. */
export class BlindSpots {
  readonly #destinations = new Map<FilePath, FilePath>();
  readonly #unwatchedFolders = new Map<FilePath, boolean>();

  constructor(readonly root: FilePath) {}

  /** Where a path leads through any links, even if nothing is there. */
  destinationOf(path: FilePath): FilePath {
    const known = this.#destinations.get(path);
    if (known !== undefined || dirname(path) === path) return known ?? path;
    // This ends a circle of links.
    this.#destinations.set(path, path);
    const here = join(this.destinationOf(dirname(path)), basename(path));
    const target = readLink(here);
    const destination = target === undefined ? here : this.destinationOf(target);
    this.#destinations.set(path, destination);
    return destination;
  }

  /**
   * A watcher sees nothing outside its root or behind a link. On Linux it also never learns of a folder that
   * was made together with its parent, as code generators make theirs.
   */
  isUnwatched(folder: FilePath): boolean {
    return getOrAdd(this.#unwatchedFolders, folder, () => {
      if (folder === this.root) return false;
      if (!isInside(this.root, folder) || this.destinationOf(folder) !== folder) return true;
      const stats = lstat(folder);
      return stats !== undefined && (stats.birthtimeMs || stats.ctimeMs) > STARTED_MS;
    });
  }
}
