import type { ResolveResult } from '@parcel/types';
import {
  explainUnresolved,
  isLibrary,
  recordSources,
  select,
  type FilePath,
  type Mention,
  type Problem,
  type Selection,
} from '@elm-parcel/core/resolving';
import { encodeAssetQuery, encodeProblems, withUsersQuery } from '../bundler/asset-query';
import { checkLibraryImports } from './library-imports';
import { placeholderFor } from '../workarounds/non-ascii';
import type { Resolution } from './resolution';
import type { Specifier } from '../bundler/specifier';

function mention(resolution: Resolution, text: string, ...from: Mention['from']): Mention {
  return { text, from, place: () => resolution.placeOf(resolution.dependency.loc) };
}

function toAsset(
  resolution: Resolution,
  filePath: FilePath,
  query: URLSearchParams,
  fileCount: number,
): ResolveResult {
  // The runtime plugin checks that the import gets that many files.
  const meta = { elmFiles: fileCount, ...placeholderFor(resolution.dependency, resolution.options) };
  return resolution.succeed({ filePath, query, sideEffects: true, meta });
}

/** Without a `file`, it is the one asset for the selection, whichever of its members the import named. */
function selected(
  resolution: Resolution,
  selection: Selection,
  file?: FilePath,
  usersQuery = '',
): ResolveResult {
  // Parcel stops watching an asset's files while it transforms the asset, so it would miss a save during
  // `elm make`. It does go on watching for the import's resolution, and starts over when that is outdated.
  if (resolution.options.mode !== 'production') recordSources(resolution.lookup, selection);
  const filePath = file ?? selection.exposed[0] ?? '';
  const query = withUsersQuery(encodeAssetQuery(filePath, { role: 'import', selection }), usersQuery);
  return toAsset(resolution, filePath, query, selection.exposed.length);
}

export async function resolveBundle(resolution: Resolution, text: string): Promise<ResolveResult> {
  const name = mention(resolution, text, resolution.importer);
  const selection = await select(resolution.lookup, { kind: 'bundle', name });
  return selection.ok ? selected(resolution, selection.value) : resolution.fail(selection.problems);
}

const RELATIVE_ELM_PATH = /^\.\.?\/[^*{]*\.elm$/;

/** Nothing if the specifier turns out not to be an Elm file, or if Parcel can explain its failure better. */
export async function resolveElmFile(
  resolution: Resolution,
  { path, query, members }: Specifier,
  hasPipeline: boolean,
): Promise<ResolveResult | null> {
  const { inputs, lookup, importer, dependency } = resolution;
  const resolved = await resolution.resolve(path, dependency.resolveFrom);
  const named = mention(resolution, path, importer);
  if (!resolved?.filePath) {
    const isMistake = !resolved?.isExcluded && !dependency.isOptional && RELATIVE_ELM_PATH.test(path);
    const problems = isMistake ? explainUnresolved(lookup, named, 'Parcel') : [];
    return problems.length > 0 ? resolution.fail(problems) : null;
  }
  if (!resolved.filePath.endsWith('.elm')) return null;

  const file = inputs.canonicalPath(lookup.root, resolved.filePath);
  const others = members.map((text) => mention(resolution, text, file, importer));
  const imported = { file, mention: named };
  const selection = await select(lookup, { kind: 'import', imported, resolved: resolved.filePath, others });

  // A named pipeline need not compile the file, so its transformers get that file and the query as they were named.
  const usersQuery = hasPipeline ? query : '';
  const refused = (problems: Problem[]): ResolveResult =>
    toAsset(resolution, file, withUsersQuery(encodeProblems(file, problems), usersQuery), 1 + members.length);
  if (!selection.ok) return refused(selection.problems);
  const givesValues = !hasPipeline && isLibrary(inputs, file);
  const wrongNames = givesValues ? await checkLibraryImports(resolution, selection.value) : [];
  if (wrongNames.length > 0) return refused(wrongNames);
  // An entry's output is named after its file.
  const keepsFile = hasPipeline || dependency.isEntry;
  return selected(resolution, selection.value, keepsFile ? file : undefined, usersQuery);
}
