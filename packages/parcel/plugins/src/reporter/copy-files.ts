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

/** File times advance in ticks, so a file that was written this recently could change again unseen. */
const SETTLED_MS = 100;

/** How each copy and its source were when they last agreed. A static folder is too large to read after every edit. */
const agreed = new Map<string, string>();

function stateOf(input: Disk, from: string, output: Disk, to: string): string | undefined {
  const files = [input.peek(from), output.peek(to)];
  if (!files.every((each) => each && Date.now() - each.ctimeMs > SETTLED_MS)) return undefined;
  return JSON.stringify([from, files.map((each) => [each?.ino, each?.size, each?.mtimeMs, each?.ctimeMs])]);
}

/**
 * Copies a framework's static files, and those of `files` generators with `copy`. Parcel's own pipelines would rename
 * and rewrite them.
 */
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
    const source = resolve(projectRoot, from);
    const state = stateOf(new Disk(inputFS), source, output, to);
    if (state !== undefined && agreed.get(to) === state) continue;
    const contents = await inputFS.readFile(source);
    const exists = await outputFS.exists(to);
    if (exists && contents.equals(await outputFS.readFile(to))) {
      if (state !== undefined) agreed.set(to, state);
      continue;
    }
    // The wait for a held file comes before the write, since each write that fails leaves its draft behind.
    if (exists && process.platform === 'win32') await retryWhileHeldAsync(() => outputFS.unlink(to));
    await outputFS.mkdirp(dirname(to));
    await outputFS.writeFile(to, contents, null);
  }
}
