import { findDeclared, installedVersion } from '../survey/declared';
import { findSource, type OwnName } from '../survey/own-source';
import type { Survey } from '../survey/survey';
import { addDependency } from './dependencies';

/** Tells whether the project will have the package. If not, installing it is left to the user. */
export function planOwnPackage({ draft, manifest, running }: Survey, name: OwnName): boolean {
  if (findDeclared(manifest, name) || installedVersion(draft, name) !== undefined) return true;
  const source = findSource(draft, running, name);
  if (source === undefined) draft.addToDo(`Install ${name} in this project.`);
  else addDependency(manifest, name, source);
  return source !== undefined;
}
