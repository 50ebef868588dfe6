// The fields of package.json that Parcel would misread.
import { join } from 'node:path';
import { isInside, relativePath } from '@elm-parcel/core/base';
import { isTaken } from '../files/draft';
import { addOption } from '../survey/options';
import type { Survey } from '../survey/survey';

/** Parcel takes each for the output of a library. */
const LIBRARY_FIELDS = ['main', 'module', 'browser', 'types'];

function mendLibraryFields({ draft, manifest }: Survey): void {
  for (const field of LIBRARY_FIELDS) {
    const value = manifest.get(field);
    if (typeof value !== 'string' || manifest.get('targets', field) !== undefined) continue;
    const reason = `since Parcel would take "${field}" for the output of a library`;
    const isFromNpmInit = field === 'main' && value === 'index.js' && !isTaken(join(draft.root, value));
    if (isFromNpmInit)
      manifest.remove([field], 'remove "main", which names no file, since Parcel would build a library');
    else manifest.set(['targets', field], false, `set "targets.${field}" to false, ${reason}`);
  }
}

function mendEngines({ draft, manifest }: Survey): void {
  const namesBrowsers =
    manifest.get('browserslist') !== undefined ||
    manifest.get('engines', 'browsers') !== undefined ||
    ['browserslist', '.browserslistrc'].some((name) => draft.inputs.isFile(join(draft.root, name)));
  if (namesBrowsers || manifest.get('engines', 'node') === undefined) return;
  manifest.set(
    ['browserslist'],
    'defaults',
    'add "browserslist", since with only "engines.node" Parcel builds for Node',
  );
}

function mendElmProjects({ draft, manifest, projects }: Survey): void {
  const [project, second] = projects;
  const isAboveSources = project?.sourceDirectories.some((each) => isInside(project.directory, each));
  if (project && !second && !isAboveSources && project.directory !== draft.root)
    addOption(
      manifest,
      ['elmJson'],
      relativePath(draft.root, project.elmJson.path),
      'since that is not above its sources',
    );
}

export function mendManifest(survey: Survey): void {
  mendLibraryFields(survey);
  mendEngines(survey);
  mendElmProjects(survey);
}
