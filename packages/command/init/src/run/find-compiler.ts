import { fail, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import { installHints } from '@elm-parcel/core/compile';
import { isSupported, searchInstalled, type WantedCompiler } from '../plan/compiler';
import type { Survey } from '../survey/survey';

/** An install can succeed and leave no compiler that runs, since the binaries are optional dependencies. */
export async function findWorkingCompiler(
  survey: Survey,
  wanted: WantedCompiler | undefined,
): Promise<Result<FilePath>> {
  const fits = wanted?.fits ?? isSupported;
  const { found, refused, broken } = await searchInstalled(survey, fits);
  if (found) return ok(found.path);
  const outcome = survey.projects.length === 0 ? 'Making elm.json failed' : 'The project cannot be built yet';
  const causes = [
    ...broken.map(({ message }) => message),
    ...refused.map(({ path, version }) => `The Elm compiler at ${path} is ${version}, which does not fit.`),
  ];
  return fail({
    tag: 'init',
    message: `${outcome}: no Elm compiler that runs was found, in node_modules or on PATH.`,
    details: causes.join('\n') || undefined,
    hints: [
      ...(broken[0]?.hints ?? installHints(fits)),
      `Then run "${survey.draft.command}" again to finish.`,
    ],
  });
}
