import { fail, ok, placeInJson, type FilePath, type Inputs, type Result } from '@elm-parcel/core/base';
import { findCommands, identifyCompiler, NPM_RELEASES, versionFits } from '@elm-parcel/core/compile';
import { findDeclared } from '../survey/declared';
import type { Survey } from '../survey/survey';

export interface WantedCompiler {
  /** The version of the npm package `elm`. */
  release: string;
  fits(version: string): boolean;
}

/** The first supported compiler in node_modules or on PATH that `fits`. */
export async function findInstalledCompiler(
  inputs: Inputs,
  root: FilePath,
  fits: (version: string) => boolean = () => true,
): Promise<{ path: FilePath; version: string } | undefined> {
  for (const path of findCommands(inputs, 'elm', [root])) {
    const compiler = await identifyCompiler(inputs, path);
    if (compiler.ok && compiler.value.version in NPM_RELEASES && fits(compiler.value.version))
      return compiler.value;
  }
  return undefined;
}

/** A new project gets the version that the user has chosen already, else the oldest, which most tools support. */
async function versionForNewProject({ draft, manifest }: Survey): Promise<string> {
  const declared = /\d+\.\d+\.\d+/.exec(findDeclared(manifest, 'elm')?.range ?? '')?.[0];
  if (declared !== undefined && declared in NPM_RELEASES) return declared;
  return (await findInstalledCompiler(draft.inputs, draft.root))?.version ?? '0.19.1';
}

export async function chooseCompiler(survey: Survey): Promise<Result<WantedCompiler>> {
  const [project, ...others] = survey.projects;
  const wanted = project?.elmVersion ?? (await versionForNewProject(survey));
  const fits = (version: string): boolean => version in NPM_RELEASES && versionFits(version, wanted);
  const [version, release] = Object.entries(NPM_RELEASES).find(([each]) => fits(each)) ?? [];
  if (version === undefined || release === undefined) {
    return fail({
      tag: 'init',
      message: `elm.json asks for Elm ${wanted}, which parcel-elm does not support.`,
      places: project && [placeInJson(project.elmJson, ['elm-version'])],
      hints: [`Change "elm-version" to one of ${Object.keys(NPM_RELEASES).join(', ')}.`],
    });
  }
  for (const { elmJson, elmVersion } of others.filter((other) => !versionFits(version, other.elmVersion)))
    survey.draft.leave(
      `${survey.draft.show(elmJson.path)} needs Elm ${elmVersion}. Put that compiler on PATH.`,
    );
  return ok({ release, fits });
}
