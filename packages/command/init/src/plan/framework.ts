// What every project on Elm Land or elm-spa needs, whichever tool bundled it.
import { join } from 'node:path';
import { relativePath } from '@elm-parcel/core/base';
import { FRAMEWORKS } from '@elm-parcel/core/source';
import { findDeclared, installedVersion } from '../survey/declared';
import type { UsedFramework } from '../survey/framework';
import { addOption, optionsKey } from '../survey/options';
import type { Survey } from '../survey/survey';
import { addDependency } from './dependencies';

const TESTED_RELEASES = { 'elm-land': '0.20.1', 'elm-spa': '6.0.6' };
const LAST_ELM_LAND_0_19 = '0.19.5';

/** Many projects have the command installed globally, and name no version. */
function chooseRelease({ draft }: Survey, { name, project }: UsedFramework): string {
  const auth = draft.read(join(project.directory, 'src', 'Auth.elm')) ?? '';
  // Elm Land 0.20 refuses an Auth.elm that still has the one function in place of the other.
  const isOlder = name === 'elm-land' && /^viewLoadingPage\b/m.test(auth) && !/^viewCustomPage\b/m.test(auth);
  return installedVersion(draft, name) ?? (isOlder ? LAST_ELM_LAND_0_19 : TESTED_RELEASES[name]);
}

export function planFramework(survey: Survey, framework: UsedFramework): void {
  const { draft, manifest } = survey;
  const { name, project } = framework;
  addOption(manifest, ['framework'], name, `so that builds run ${FRAMEWORKS[name].title}'s generator`);
  if (project.directory !== draft.root)
    addOption(
      manifest,
      ['elmJson'],
      relativePath(draft.root, project.elmJson.path),
      `for ${FRAMEWORKS[name].title}`,
    );
  if (!findDeclared(manifest, name)) addDependency(manifest, name, chooseRelease(survey, framework));
}

/** A project on Parcel has its own way to run the generator, which we leave alone. */
export function suggestFramework({ draft, manifest }: Survey, { name }: UsedFramework): void {
  if (manifest.get(optionsKey(manifest), 'framework') !== undefined) return;
  draft.addToDo(
    `To have builds run ${FRAMEWORKS[name].title}'s generator, set the option "framework" to "${name}".`,
  );
}
