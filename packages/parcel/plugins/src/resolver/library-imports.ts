import type { Host, Problem, Selection } from '@elm-parcel/core/resolving';
import type { Resolution } from './resolution';

/** Only a resolver sees the names that an import asks for. Parcel checks them only in production, and gives no reason. */
export async function checkLibraryImports(resolution: Resolution, selection: Selection): Promise<Problem[]> {
  const { inputs, lookup, dependency } = resolution;
  // The names can change while the specifier stays.
  if (dependency.sourcePath) inputs.statFile(dependency.sourcePath);
  const names = [...dependency.symbols]
    .filter(([name]) => name !== '*')
    .map(([name, { loc }]) => ({ name, place: resolution.placeOf(loc ?? dependency.loc) }));
  if (names.length === 0) return [];

  // Loaded late, since only libraries need the compiler here.
  const { checkImportedNames } = await import('@elm-parcel/core');
  const { generateModules } = await import('@elm-parcel/generators');
  // The transformer reports whatever else goes wrong, and reuses the compile.
  const silentHost: Host = { ...lookup, progress() {}, warn() {} };
  return checkImportedNames(silentHost, selection, names, generateModules);
}
