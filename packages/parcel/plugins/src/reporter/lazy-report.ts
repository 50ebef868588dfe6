import type { BundleGraph, PackagedBundle, PluginLogger, PluginOptions } from '@parcel/types';
import { bareRelativePath, getOrAdd } from '@elm-parcel/workspace';
import { chunkNoteOf, importsOfLists, type ChunkNote } from '../bundler/chunk-notes';
import { gzippedSizeOf } from './gzipped-size';
import { describeLazyModules } from './lazy-text';

type Graph = BundleGraph<PackagedBundle>;

/** One import with lazy modules, as one target has it. */
interface Split {
  file: string;
  chunks: { bundle: PackagedBundle; note: ChunkNote }[];
  /** The scripts that import the list of those chunks. A group may have several. */
  shells: PackagedBundle[];
}

function findSplits(graph: Graph): Split[] {
  const splits = new Map<string, Split>();
  const keyOf = ({ target }: PackagedBundle, list: string): string => `${list} ${target.name}`;
  const bundles = graph.getBundles({ includeInline: true }).filter(({ type }) => type === 'js');
  for (const bundle of bundles) {
    const [note, file = ''] = [chunkNoteOf(bundle), bundle.getMainEntry()?.filePath];
    if (!note) continue;
    const split = getOrAdd(splits, keyOf(bundle, note.list), () => ({ file, chunks: [], shells: [] }));
    split.chunks.push({ bundle, note });
  }
  for (const bundle of splits.size > 0 ? bundles : [])
    for (const { specifier } of importsOfLists(bundle))
      splits.get(keyOf(bundle, specifier))?.shells.push(bundle);
  return [...splits.values()].filter(({ shells }) => shells.length > 0);
}

/** Each target, and each `nomodule` script, has the chunks once more. Most visitors get the ES modules. */
function withoutRepeats(splits: Split[]): Split[] {
  const isModule = ({ shells }: Split): number => Number(shells[0]?.env.outputFormat === 'esmodule');
  const first = new Map<string, Split>();
  for (const split of splits.toSorted((a, b) => isModule(b) - isModule(a))) {
    const modules = split.chunks.flatMap(({ note }) => note.holds);
    getOrAdd(first, [split.file, ...new Set(modules.sort())].join(), () => split);
  }
  return [...first.values()];
}

/** For each page or dynamic import that has this script, the files of all its scripts of the same format. */
function loadsWith(graph: Graph, shell: PackagedBundle): PackagedBundle[][] {
  const counts = ({ type, env }: PackagedBundle): boolean =>
    // The text of an inline script is in its page.
    type === 'js'
      ? env.outputFormat === shell.env.outputFormat
      : shell.bundleBehavior === 'inline' && /^(x?html|svg)$/.test(type);
  return graph
    .getBundleGroupsContainingBundle(shell)
    .map((group) => graph.getBundlesInBundleGroup(group).filter(counts));
}

async function describe(graph: Graph, options: PluginOptions, split: Split): Promise<string> {
  const inRoot = (path: string): string => bareRelativePath(options.projectRoot, path);
  const file = inRoot(split.file);
  const loads = split.shells.flatMap((shell) => loadsWith(graph, shell));
  const sizes = new Map<PackagedBundle, number>();
  for (const bundle of new Set([...loads.flat(), ...split.chunks.map((each) => each.bundle)])) {
    const bytes = await gzippedSizeOf(bundle, options);
    if (bytes === undefined)
      return `The lazy modules of ${file} are not listed, since ${inRoot(bundle.filePath)} cannot be read as a script.`;
    sizes.set(bundle, bytes);
  }
  const bytesOf = (bundle: PackagedBundle): number => sizes.get(bundle) ?? 0;
  const shells = loads.map((bundles) => bundles.reduce((sum, each) => sum + bytesOf(each), 0));
  const chunks = split.chunks.map(({ bundle, note }) => ({ ...note, bytes: bytesOf(bundle) }));
  return describeLazyModules(file, shells, chunks);
}

/** Says what the first load has and what loads with each lazy module, from the notes on the chunks. */
export async function reportLazyModules(
  graph: Graph,
  options: PluginOptions,
  logger: PluginLogger,
): Promise<void> {
  for (const split of withoutRepeats(findSplits(graph)))
    logger.info({ message: await describe(graph, options, split), skipFormatting: true });
}
