import { didYouMean, type Host, type Place, type Problem, type TextFile } from '../../base';
import { gatherSources, placesOfValue, type GenerateModules, type Selection } from '../../source';
import { planCompile, type CompileSettings } from '../plan';
import { readLibraryApi, type LibraryApi } from './api';

const ONLY_CHECK: CompileSettings = {
  mode: 'development',
  minifies: false,
  hotReloads: false,
  makeMode: 'check',
};

/** Why importing `name` from a library fails, if it does. */
function checkImport(
  api: LibraryApi,
  file: TextFile,
  name: string,
  importedAt: Place[],
): Problem | undefined {
  const names = api.values.map(([each]) => each);
  if (names.includes(name)) return undefined;
  const declaredAt = placesOfValue(file, name);
  const places = [...importedAt, ...declaredAt];
  const obstacle = new Map(api.leftOut).get(name);
  if (obstacle) {
    const message = `${api.module}.${name} cannot be imported: its type holds ${obstacle}, which only a running Elm program can use.`;
    return {
      tag: 'library',
      message,
      places,
      hints: ['Expose a function that gives plain data, or use it from a main.'],
    };
  }
  if (name === 'Elm' || name === 'default') {
    const message = `${api.module} has no main, so it has no "${name}" export.`;
    return {
      tag: 'library',
      message,
      places,
      hints: [`Add a main, or import its values by name: ${names.slice(0, 8).join(', ')}`],
    };
  }
  const hints = declaredAt.length > 0 ? [] : didYouMean(name, names);
  return {
    tag: 'library',
    message: `${api.module} exposes no function or constant "${name}".`,
    places,
    hints,
  };
}

export interface ImportedName {
  name: string;
  place: Place | undefined;
}

/** The problems with the names that an import takes from a library. None if the library does not compile. */
export async function checkImportedNames(
  host: Host,
  selection: Selection,
  names: ImportedName[],
  generateModules: GenerateModules,
): Promise<Problem[]> {
  const sources = await gatherSources(host, selection, generateModules);
  const plan = sources.ok ? await planCompile(host, sources.value, ONLY_CHECK) : sources;
  if (!plan.ok) return [];
  const file = plan.value.library;
  const api = await readLibraryApi(host, plan.value.job);
  if (!file || !api.ok) return [];
  return names.flatMap(({ name, place }) => checkImport(api.value, file, name, place ? [place] : []) ?? []);
}
