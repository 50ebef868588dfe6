import { dirname, join, resolve } from 'node:path';
import type { BundleGraph, PackagedBundle, PluginLogger, PluginOptions } from '@parcel/types';
import { Disk, retryWhileHeldAsync } from '@elm-parcel/workspace';

interface Copy {
  /** Relative to the project's root. */
  from: string;
  /** Relative to the output folder. */
  to: string;
}

/** The source of each file to write, from the notes that the transformer left on Elm assets. */
function findCopies(bundleGraph: BundleGraph<PackagedBundle>): Map<string, string> {
  const copies = new Map<string, string>();
  for (const bundle of bundleGraph.getBundles()) {
    if (bundle.type !== 'js') continue;
    bundle.traverseAssets(({ meta }) => {
      for (const { from, to } of (meta.elmCopies ?? []) as unknown as Copy[])
        copies.set(join(bundle.target.distDir, to), from);
    });
  }
  return copies;
}

/** Copies the files of `files` generators with `copy`. Parcel's own pipelines would rename and rewrite them. */
export async function copyFiles(
  bundleGraph: BundleGraph<PackagedBundle>,
  { inputFS, outputFS, projectRoot }: PluginOptions,
  logger: PluginLogger,
): Promise<void> {
  const copies = findCopies(bundleGraph);
  if (copies.size === 0) return;
  // Where the disk ignores case, Index.html would replace index.html.
  const output = new Disk(outputFS);
  const onDisk = (path: string): string => output.spell(projectRoot, path).path;
  const bundles = new Set(bundleGraph.getBundles().map((bundle) => onDisk(bundle.filePath)));
  for (const [to, from] of copies) {
    if (bundles.has(onDisk(to))) {
      logger.warn({
        message: `${from} is not copied, since the build writes ${to} itself.`,
        skipFormatting: true,
      });
      continue;
    }
    const contents = await inputFS.readFile(resolve(projectRoot, from));
    const exists = await outputFS.exists(to);
    if (exists && contents.equals(await outputFS.readFile(to))) continue;
    // The wait for a held file comes before the write, since each write that fails leaves its draft behind.
    if (exists && process.platform === 'win32') await retryWhileHeldAsync(() => outputFS.unlink(to));
    await outputFS.mkdirp(dirname(to));
    await outputFS.writeFile(to, contents, null);
  }
}
