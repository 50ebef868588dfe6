// Which npm package gives the project its compiler.
import { join } from 'node:path';
import { valid, validRange } from 'semver';
import { isRecord } from '@elm-parcel/core/base';
import {
  COMPILER_PACKAGES,
  describeSystem,
  hasOfficialBinary,
  isEndlessShim,
} from '@elm-parcel/core/compile';
import { findDeclared, installedVersion, readObject, type Declared } from '../survey/declared';
import { optionsKey } from '../survey/options';
import type { Survey } from '../survey/survey';
import type { WantedCompiler } from './compiler';
import { addDependency, changeDependency, versionInUse } from './dependencies';

/** Whether an option or elm-tooling provides the compiler. */
export function hasCompilerOutsideNpm({ draft, manifest }: Survey): boolean {
  const { tools } = readObject(draft, join(draft.root, 'elm-tooling.json'));
  const hasElmTooling = isRecord(tools) && 'elm' in tools && findDeclared(manifest, 'elm-tooling');
  const isConfigured = manifest.get(optionsKey(manifest), 'compiler') !== undefined;
  return Boolean(isConfigured || hasElmTooling);
}

/** Whether something other than the package `elm` provides the compiler. */
export function hasOwnCompiler(survey: Survey): boolean {
  return hasCompilerOutsideNpm(survey) || findDeclared(survey.manifest, '@lydell/elm') !== undefined;
}

/** Whether the package `elm`, as the project names it, gives a compiler that fits and runs here. */
function isUsable(survey: Survey, declared: Declared, { fits }: WantedCompiler): boolean {
  const { inputs, root } = survey.draft;
  const version = versionInUse(survey, declared)?.replace(/-.*/, '');
  if (version === undefined || !fits(version)) return false;
  // An alias or a path can lead to another package.
  if (validRange(declared.range) && !hasOfficialBinary(version)) return false;
  const installed = inputs.findUp('node_modules/elm/bin/elm', root);
  return installed === undefined || !isEndlessShim(inputs, installed);
}

export function planCompilerPackage(survey: Survey, compiler: WantedCompiler): void {
  const { draft, manifest } = survey;
  const { source } = compiler;
  const declared = findDeclared(manifest, 'elm');
  if (declared && isUsable(survey, declared, compiler)) return;
  if (source?.name === 'elm') {
    if (!declared) addDependency(manifest, 'elm', source.release);
    else if (declared.range !== source.release) changeDependency(manifest, declared, source.release);
    return;
  }
  const lack = `has no binary for ${describeSystem()}`;
  if (source) {
    const { name, release, version } = source;
    const reason = `add ${name} ${release}, an unofficial build, since the official package of Elm ${version} ${lack}`;
    manifest.set([declared?.section ?? 'devDependencies', name], release, reason, { keepsSorted: true });
    if (declared) manifest.remove([declared.section, 'elm'], 'remove elm');
  } else if (declared && declared.section !== 'optionalDependencies') {
    draft.addToDo(
      `The package elm ${lack}, where its install script fails. Move it to "optionalDependencies".`,
    );
  }
}

/** Older releases of the package `elm` download the compiler. So does `0.19.1`, the highest that `^0.19.1-6` allows. */
export function elmMayNeedInstallScript({ draft, manifest }: Survey): boolean {
  const range = findDeclared(manifest, 'elm')?.range;
  const release = valid(range) ?? installedVersion(draft, 'elm');
  return !COMPILER_PACKAGES.some((each) => each.release === release);
}
