import { dirname, resolve } from 'node:path';
import type { ResolveResult } from '@parcel/types';
import {
  encodeAssetQuery,
  encodingProblem,
  findAllMembers,
  findOptions,
  findOptionsFor,
  missingMember,
  selectBundle,
  selectMains,
  type FilePath,
  type Mention,
  type Options,
  type Result,
  type Selection,
} from '@elm-parcel/core/resolving';
import { checkLibraryImports } from './library-imports';
import { placeholderFor } from './non-ascii';
import type { Resolution } from './resolution';
import type { Specifier } from './specifier';
import { watchSources } from './watch-sources';

function mention(resolution: Resolution, text: string, ...from: Mention['from']): Mention {
  return { text, from, place: () => resolution.placeOf(resolution.dependency.loc) };
}

/** The one asset for a selection, whichever of its members the import named. */
function canonical(
  resolution: Resolution,
  options: Options,
  selection: Result<Selection>,
  named?: FilePath,
): ResolveResult {
  if (!selection.ok) return resolution.fail(selection.problems);
  if (resolution.options.mode !== 'production') watchSources(resolution.inputs, options, selection.value);
  // An entry's output is named after its file.
  const filePath = (resolution.dependency.isEntry ? named : undefined) ?? selection.value.exposed[0] ?? '';
  const query = encodeAssetQuery(filePath, {
    role: 'import',
    selection: selection.value,
    optionsDirectory: options.directory,
  });
  return resolution.succeed({
    filePath,
    query,
    sideEffects: true,
    // The runtime plugin checks that the import gets its mains.
    meta: {
      elmFiles: selection.value.exposed.length,
      ...placeholderFor(resolution.dependency, resolution.options),
    },
  });
}

export async function resolveBundle(resolution: Resolution, name: string): Promise<ResolveResult> {
  const options = findOptions(resolution.inputs, dirname(resolution.importer));
  if (!options.ok) return resolution.fail(options.problems);
  const selection = await selectBundle(
    resolution.lookup,
    options.value,
    mention(resolution, name, resolution.importer),
  );
  return canonical(resolution, options.value, selection);
}

/** Nothing if Parcel's own resolver can say it better. */
function explainUnresolved(resolution: Resolution, imported: Mention): ResolveResult | null {
  const { inputs, lookup, importer } = resolution;
  const path = resolve(dirname(importer), imported.text);
  if (!inputs.isFile(path)) return resolution.fail(missingMember(lookup, imported).problems);
  const nearest = inputs.findUp('package.json', dirname(path));
  const manifest = nearest === undefined ? undefined : inputs.read(nearest);
  return manifest && manifest.encoding !== 'UTF-8'
    ? resolution.fail([encodingProblem(manifest, 'Parcel')])
    : null;
}

/** Nothing if the specifier turns out not to be an Elm file. */
export async function resolveElmFile(
  resolution: Resolution,
  { path, members }: Specifier,
): Promise<ResolveResult | null> {
  const { inputs, lookup, importer, dependency } = resolution;
  const resolved = await resolution.resolve(path, dependency.resolveFrom);
  const imported = mention(resolution, path, importer);
  if (!resolved?.filePath?.endsWith('.elm')) {
    const isOurs =
      !resolved?.filePath &&
      !resolved?.isExcluded &&
      !dependency.isOptional &&
      /^\.\.?\/[^*{]*\.elm$/.test(path);
    return isOurs ? explainUnresolved(resolution, imported) : null;
  }

  const file = inputs.realPath(resolved.filePath);
  const options = findOptionsFor(inputs, file, importer);
  if (!options.ok) return resolution.fail(options.problems);
  const others = await findAllMembers(
    lookup,
    members.map((text) => mention(resolution, text, file, importer)),
  );
  if (!others.ok) return resolution.fail(others.problems);
  const selection = await selectMains(lookup, options.value, [{ file, mention: imported }, ...others.value]);
  const wrongNames = selection.ok ? await checkLibraryImports(resolution, options.value, file) : [];
  return wrongNames.length > 0
    ? resolution.fail(wrongNames)
    : canonical(resolution, options.value, selection, file);
}
