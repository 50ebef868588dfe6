import type { ResolveResult } from '@parcel/types';
import {
  explainUnresolved,
  isLibrary,
  recordSources,
  select,
  type FilePath,
  type Mention,
  type Selection,
} from '@elm-parcel/core/resolving';
import { encodeAssetQuery } from './asset-query';
import { checkLibraryImports } from './library-imports';
import { placeholderFor } from './non-ascii';
import type { Resolution } from './resolution';
import type { Specifier } from './specifier';

function mention(resolution: Resolution, text: string, ...from: Mention['from']): Mention {
  return { text, from, place: () => resolution.placeOf(resolution.dependency.loc) };
}

/** The one asset for a selection, whichever of its members the import named. */
function canonical(resolution: Resolution, selection: Selection, named?: FilePath): ResolveResult {
  const { inputs, dependency, options } = resolution;
  // Parcel stops watching an asset's files while it transforms the asset, so it would miss a save during
  // `elm make`. It does go on watching for the import's resolution, and starts over when that is outdated.
  if (options.mode !== 'production') recordSources(inputs, selection);
  // An entry's output is named after its file.
  const filePath = (dependency.isEntry ? named : undefined) ?? selection.exposed[0] ?? '';
  return resolution.succeed({
    filePath,
    query: encodeAssetQuery(filePath, { role: 'import', selection }),
    sideEffects: true,
    // The runtime plugin checks that the import gets that many files.
    meta: { elmFiles: selection.exposed.length, ...placeholderFor(dependency, options) },
  });
}

export async function resolveBundle(resolution: Resolution, text: string): Promise<ResolveResult> {
  const name = mention(resolution, text, resolution.importer);
  const selection = await select(resolution.lookup, { kind: 'bundle', name });
  return selection.ok ? canonical(resolution, selection.value) : resolution.fail(selection.problems);
}

const RELATIVE_ELM_PATH = /^\.\.?\/[^*{]*\.elm$/;

/** Nothing if the specifier turns out not to be an Elm file, or if Parcel can explain its failure better. */
export async function resolveElmFile(
  resolution: Resolution,
  { path, members }: Specifier,
): Promise<ResolveResult | null> {
  const { inputs, lookup, importer, dependency } = resolution;
  const resolved = await resolution.resolve(path, dependency.resolveFrom);
  const named = mention(resolution, path, importer);
  if (!resolved?.filePath) {
    const isMistake = !resolved?.isExcluded && !dependency.isOptional && RELATIVE_ELM_PATH.test(path);
    const problems = isMistake ? explainUnresolved(lookup, named) : [];
    return problems.length > 0 ? resolution.fail(problems) : null;
  }
  if (!resolved.filePath.endsWith('.elm')) return null;

  const file = inputs.realPath(resolved.filePath);
  const others = members.map((text) => mention(resolution, text, file, importer));
  const selection = await select(lookup, { kind: 'import', imported: { file, mention: named }, others });
  if (!selection.ok) return resolution.fail(selection.problems);
  const wrongNames = isLibrary(inputs, file) ? await checkLibraryImports(resolution, selection.value) : [];
  return wrongNames.length > 0 ? resolution.fail(wrongNames) : canonical(resolution, selection.value, file);
}
