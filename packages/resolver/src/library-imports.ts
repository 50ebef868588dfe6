import { hasMain, type FilePath, type Host, type Options, type Problem } from '@elm-parcel/core/resolving';
import type { Resolution } from './resolution';

/** Only a resolver sees which names an import asks for. Parcel's own check comes only in production, and gives no reason. */
export async function checkLibraryImports(
  resolution: Resolution,
  options: Options,
  path: FilePath,
): Promise<Problem[]> {
  const { inputs, dependency } = resolution;
  const file = inputs.read(path);
  if (!file || hasMain(file)) return [];
  // The names can change while the specifier stays.
  if (dependency.sourcePath) inputs.statFile(dependency.sourcePath);
  const names = [...dependency.symbols].filter(([name]) => name !== '*');
  if (names.length === 0) return [];

  const { checkImport, prepare, readLibraryApi } = await import('@elm-parcel/core');
  // The transformer reports whatever goes wrong here, and reuses the compile.
  const host: Host = { inputs, root: resolution.options.projectRoot, progress() {}, warn() {} };
  const prepared = await prepare(host, options, [path], 'check');
  const api = prepared.ok ? await readLibraryApi(host, prepared.value.job) : prepared;
  if (!api.ok) return [];
  return names.flatMap(([name, { loc }]) => {
    const place = resolution.placeOf(loc ?? dependency.loc);
    return checkImport(api.value, file, name, place ? [place] : []) ?? [];
  });
}
