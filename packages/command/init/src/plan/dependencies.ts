// One entry among package.json's dependencies.
import { minVersion, satisfies, validRange } from 'semver';
import type { JsonFile } from '../files/json-file';
import { installedVersion, type Declared } from '../survey/declared';
import type { Survey } from '../survey/survey';

export function addDependency(manifest: JsonFile, name: string, range: string): void {
  manifest.set(['devDependencies', name], range, `add ${name} ${range}`, { keepsSorted: true });
}

export function changeDependency(
  manifest: JsonFile,
  { section, name, range: before }: Declared,
  range: string,
): void {
  manifest.set([section, name], range, `change ${name} from ${before} to ${range}`);
}

/** The installed version if the range allows it, else the lowest that it allows. A tag or a path has no lowest. */
export function versionInUse({ draft }: Survey, { name, range }: Declared): string | undefined {
  const installed = installedVersion(draft, name);
  if (!validRange(range)) return installed;
  const isAllowed = installed !== undefined && satisfies(installed, range, { includePrerelease: true });
  return isAllowed ? installed : minVersion(range)?.version;
}
