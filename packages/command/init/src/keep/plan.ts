// `parcel-elm init --keep-bundler`: the project keeps Vite, webpack or Rspack, and only its plugin for Elm changes.
import { isDeepStrictEqual } from 'node:util';
import { ok, type Result } from '@elm-parcel/core/base';
import { planManagerSettings } from '../plan/manager-settings';
import { planOwnPackage } from '../plan/own-package';
import { needsInstall } from '../plan/packages';
import type { NextSteps } from '../plan/plan';
import { UNPLUGIN } from '../survey/bundlers';
import { declaredPackages } from '../survey/declared';
import type { Survey } from '../survey/survey';
import { allScripts } from './configs/configs';
import { planCompiler, removePackageForParcel, removePackages } from './packages';
import { swapPlugins } from './plugins';
import { switchTypes } from './types';

/** Fills the survey's draft. */
export async function planKeepingBundler(survey: Survey): Promise<Result<NextSteps>> {
  const { draft, manifest } = survey;
  const packagesBefore = declaredPackages(manifest);
  const scripts = allScripts(survey);
  const swapped = swapPlugins(survey, scripts);
  if (!swapped.ok) return swapped;
  const { tool, isComplete, replaced } = swapped.value;
  if (!isComplete) draft.addToDo(`Then run "${draft.command}" again to finish.`);
  switchTypes(survey);

  const hasPlugin = planOwnPackage(survey, UNPLUGIN);
  const compiler = await planCompiler(survey, scripts);
  if (!compiler.ok) return compiler;
  removePackages(survey, replaced);
  if (hasPlugin) removePackageForParcel(survey, scripts);
  const settings = await planManagerSettings(survey, []);
  if (!settings.ok) return settings;
  if (survey.projects.length === 0) draft.addToDo('There is no elm.json yet. Make one with "elm init".');
  return ok({
    found: `a project that uses ${tool}`,
    scripts: {},
    mainPackage: UNPLUGIN,
    needsInstall: needsInstall(survey) || !isDeepStrictEqual(declaredPackages(manifest), packagesBefore),
    needsElmJson: false,
    checksCompiler: compiler.value !== undefined,
    isUnfinished: !isComplete || !hasPlugin,
    compiler: compiler.value,
  });
}
