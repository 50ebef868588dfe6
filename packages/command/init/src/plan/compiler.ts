import { fail, ok, placeInJson, type Result } from '@elm-parcel/core/base';
import {
  findCompilerPackage,
  installHints,
  searchCompilers,
  SUPPORTED_VERSIONS,
  versionFits,
  type CompilerPackage,
  type VersionTest,
} from '@elm-parcel/core/compile';
import { findDeclared } from '../survey/declared';
import type { Survey } from '../survey/survey';

export interface WantedCompiler {
  /** Nothing if no npm package has such a compiler for this system. */
  source?: CompilerPackage;
  fits: VersionTest;
}

export const isSupported: VersionTest = (version) => SUPPORTED_VERSIONS.includes(version);

/** Looks where a build would. */
export function searchInstalled(
  { draft, projects }: Survey,
  fits: VersionTest,
): ReturnType<typeof searchCompilers> {
  return searchCompilers(draft.inputs, [draft.root, ...projects.map(({ directory }) => directory)], fits);
}

/** A new project gets the version that the user has chosen already, else the oldest, which most tools support. */
async function versionForNewProject(survey: Survey): Promise<string> {
  const declared = /\d+\.\d+\.\d+/.exec(findDeclared(survey.manifest, 'elm')?.range ?? '')?.[0];
  if (declared !== undefined && isSupported(declared)) return declared;
  return (await searchInstalled(survey, isSupported)).found?.version ?? '0.19.1';
}

export async function chooseCompiler(survey: Survey): Promise<Result<WantedCompiler>> {
  const { draft } = survey;
  const [project, ...others] = survey.projects;
  const wanted = project?.elmVersion ?? (await versionForNewProject(survey));
  const fits: VersionTest = (version) => isSupported(version) && versionFits(version, wanted);
  const source = findCompilerPackage(fits);
  const version = source?.version ?? SUPPORTED_VERSIONS.find(fits);
  if (version === undefined) {
    return fail({
      tag: 'init',
      message: `elm.json asks for Elm ${wanted}, which parcel-elm does not support.`,
      places: project && [placeInJson(project.elmJson, ['elm-version'])],
      hints: [`Change "elm-version" to one of ${SUPPORTED_VERSIONS.join(', ')}.`],
    });
  }
  if (!source && !(await searchInstalled(survey, fits)).found) draft.addToDo(installHints(fits).join(' '));
  for (const { elmJson, elmVersion } of others.filter((other) => !versionFits(version, other.elmVersion)))
    draft.addToDo(`${draft.show(elmJson.path)} needs Elm ${elmVersion}. Put that compiler on PATH.`);
  return ok({ source, fits });
}
