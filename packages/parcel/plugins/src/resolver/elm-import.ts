import type { ResolveResult } from '@parcel/types';
import { parseSpecifier, type FilePath, type ImportDetails } from '@elm-parcel/workspace';
import { encodeProblems, withUsersQuery } from '../bundler/asset-query';
import { workspaceOf } from '../bundler/workspaces';
import { isPolling } from '../watching/polling';
import { placeholderFor } from '../workarounds/non-ascii';
import type { Resolution } from './resolution';

function detailsOf(resolution: Resolution, hasPipeline: boolean): ImportDetails {
  const { dependency, options } = resolution;
  const names = (): ImportDetails['names'] =>
    [...dependency.symbols]
      .filter(([name]) => name !== '*')
      .map(([name, { loc }]) => ({ name, place: resolution.placeOf(loc ?? dependency.loc) }));
  return {
    place: resolution.placeOf(dependency.loc),
    // Only a resolver sees them. Parcel checks them only in production, and gives no reason.
    names: dependency.sourcePath && !hasPipeline ? names() : undefined,
    // A named pipeline need not compile the file, and an entry's output is named after its file.
    keepsFile: hasPipeline || dependency.isEntry,
    // Parcel stops watching an asset's files while it transforms the asset, so it could miss a save. Polling finds
    // that. Without our reporter, the import's resolution watches them, which costs a look at each on every edit.
    watchesSources: options.mode !== 'production' && !isPolling(options),
  };
}

/** Nothing if the specifier turns out not to be an Elm file, or if Parcel can explain its failure better. */
export async function resolveElmImport(
  resolution: Resolution,
  specifier: string,
  hasPipeline: boolean,
): Promise<ResolveResult | null> {
  const { dependency, options, importer } = resolution;
  const { path, query, members } = parseSpecifier(specifier);
  let mayBeMissing = false;
  const answer = await workspaceOf(options).resolve(specifier, importer, {
    ...detailsOf(resolution, hasPipeline),
    async findFile(name, from) {
      const isTheImport = name === path && from === importer;
      const found = await resolution.resolve(name, isTheImport ? dependency.resolveFrom : from);
      if (isTheImport) mayBeMissing = dependency.isOptional || !!found?.isExcluded;
      return found?.filePath;
    },
  });
  resolution.take(answer);

  const toAsset = (filePath: FilePath, ours: URLSearchParams, fileCount: number): ResolveResult =>
    resolution.succeed({
      filePath,
      // The transformers of a named pipeline get the query as it was written.
      query: withUsersQuery(ours, hasPipeline ? query : ''),
      sideEffects: true,
      // The runtime plugin checks that the import gets that many files.
      meta: { elmFiles: fileCount, ...placeholderFor(dependency, options) },
    });
  if (answer.ok) {
    if (!answer.value) return null;
    const { id, files } = answer.value;
    return toAsset(id.file, new URLSearchParams(id.query), files.length);
  }
  const { file, problems } = answer;
  if (file !== undefined) return toAsset(file, encodeProblems(file, problems), 1 + members.length);
  return mayBeMissing ? null : resolution.fail(problems);
}
