import { didYouMean } from '../../base/did-you-mean';
import type { TextFile } from '../../base/inputs';
import type { Place, Problem } from '../../base/problem';
import { findValue, placeOfToken } from '../../source/elm-syntax/declarations';
import type { LibraryApi } from './api';

/** Why importing `name` from a library fails, if it does. */
export function checkImport(
  api: LibraryApi,
  file: TextFile,
  name: string,
  importedAt: Place[],
): Problem | undefined {
  const names = api.values.map(([each]) => each);
  if (names.includes(name)) return undefined;
  const declaration = findValue(file, name);
  const places = [...importedAt, ...(declaration ? [placeOfToken(file, declaration.name)] : [])];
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
  const hints = declaration ? [] : didYouMean(name, names);
  return {
    tag: 'library',
    message: `${api.module} exposes no function or constant "${name}".`,
    places,
    hints,
  };
}
