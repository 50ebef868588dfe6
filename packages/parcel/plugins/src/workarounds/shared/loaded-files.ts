import { join, sep } from 'node:path';

/**
 * The copies of a file that this thread has loaded, by its path in node_modules.
 * The Parcel that is running may be another one than ours would resolve to.
 */
export function loadedCopiesOf(path: string): NodeJS.Module[] {
  const ending = join(sep, path);
  return Object.values(require.cache).filter(
    (module): module is NodeJS.Module => !!module?.filename?.endsWith(ending),
  );
}

/** Some file of that package that this thread has loaded, however the package lays them out. */
export function loadedFileOf(packageName: string): string | undefined {
  const folder = join(sep, packageName, sep);
  return Object.keys(require.cache).find((file) => file.includes(folder));
}
