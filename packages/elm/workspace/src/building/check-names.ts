import { checkImportedNames, type ImportedName } from '@elm-parcel/core';
import type { Host, Problem } from '@elm-parcel/core/base';
import type { Selection } from '@elm-parcel/core/source';
import { generateModules } from '@elm-parcel/generators';

export function checkNames(host: Host, selection: Selection, names: ImportedName[]): Promise<Problem[]> {
  return checkImportedNames(host, selection, names, generateModules);
}
