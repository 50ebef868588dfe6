import { ok, type Result } from '@elm-parcel/core/base';
import { addToDoForMatches } from '../origins/leftovers';
import { findOrigin } from '../origins/origin';
import { findOtherBundlers, UNPLUGIN } from '../survey/bundlers';
import type { Survey } from '../survey/survey';
import { chooseCompiler, type WantedCompiler } from './compiler';
import { hasCompilerOutsideNpm, hasOwnCompiler } from './compiler-package';
import { planFramework, suggestFramework } from './framework';
import { planGitignore } from './gitignore';
import { planManagerSettings } from './manager-settings';
import { needsInstall, planPackages } from './packages';
import { planParcelrc } from './parcelrc';
import { PARCELS_PACKAGES } from './pnpm-builds';
import { addPackageScripts, chooseOutputFolder, findPackageScripts, type PackageScripts } from './scripts';
import { mendManifest } from './targets';

/** What is to do besides saving the draft. */
export interface NextSteps {
  found: string;
  scripts: PackageScripts;
  /** What the install is for, besides Elm. */
  mainPackage: string;
  needsInstall: boolean;
  needsElmJson: boolean;
  /** Whether to look for a compiler that runs, after the install. */
  checksCompiler: boolean;
  /** Whether the plugin is not in use until the user has done what is left. */
  isUnfinished?: boolean;
  /** The bundler that a project which moves to Parcel could have kept. */
  couldKeep?: string;
  /** Nothing if the project brings its own. */
  compiler?: WantedCompiler;
}

function addToDoForMissingFolders({ draft, projects, framework }: Survey): void {
  for (const { elmJson, sourceDirectories } of projects) {
    const willExist = (folder: string): boolean =>
      framework?.generatedFolders.includes(folder) ||
      draft.inputs.peek(folder) !== undefined ||
      draft.changes.some(({ path }) => path.startsWith(folder));
    for (const folder of sourceDirectories.filter(
      (each) => !willExist(each) && !each.includes('node_modules'),
    ))
      draft.addToDo(
        `${draft.show(elmJson.path)} names the source directory ${draft.show(folder)}, which does not exist yet.`,
      );
  }
}

function addToDoForOwnPlugin(survey: Survey): void {
  const advice =
    'Parcel does not see the options of this plugin. Put any under "parcel-elm" in package.json.';
  addToDoForMatches(survey, survey.scripts, new RegExp(`["']${UNPLUGIN}/(?!client)`, 'g'), advice);
}

/** Fills the survey's draft. */
export async function planSetup(survey: Survey): Promise<Result<NextSteps>> {
  const { draft, manifest, framework } = survey;
  const origin = findOrigin(survey);
  if (!origin.ok) return origin;

  let scripts = findPackageScripts(survey);
  if (origin.value.move) {
    const entries = origin.value.move();
    if (!entries.ok) return entries;
    if (!draft.inputs.isFile(manifest.path)) manifest.set(['private'], true, 'mark it as private');
    if (framework) planFramework(survey, framework);
    const outputFolder = chooseOutputFolder(survey);
    if (entries.value.length > 0) mendManifest(survey);
    scripts = addPackageScripts(survey, entries.value, outputFolder);
    planGitignore(survey, outputFolder);
    addToDoForMissingFolders(survey);
    addToDoForOwnPlugin(survey);
  } else if (framework) {
    suggestFramework(survey, framework);
  }

  const parcelrc = planParcelrc(survey);
  if (!parcelrc.ok) return parcelrc;
  const compiler = hasOwnCompiler(survey) ? ok(undefined) : await chooseCompiler(survey);
  if (!compiler.ok) return compiler;
  planPackages(survey, compiler.value);
  const settings = await planManagerSettings(survey, PARCELS_PACKAGES);
  if (!settings.ok) return settings;
  draft.saveAsUtf8(manifest.path, 'Parcel');
  return ok({
    found: origin.value.description,
    scripts,
    mainPackage: 'Parcel',
    needsInstall: needsInstall(survey),
    needsElmJson: survey.projects.length === 0,
    checksCompiler: !hasCompilerOutsideNpm(survey),
    compiler: compiler.value,
    couldKeep: origin.value.move && findOtherBundlers(survey)[0]?.title,
  });
}
