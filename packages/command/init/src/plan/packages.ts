// Which npm packages the project needs. They are written into package.json, and the manager only installs, since
// its own `add` would lay the file out anew.
import { basename, join } from 'node:path';
import { gte, satisfies, valid, validRange } from 'semver';
import { COMPILER_PACKAGES, findCompilerPackage } from '@elm-parcel/core/compile';
import { OFFICIAL_TRANSFORMER } from '../origins/origin';
import { UNPLUGIN } from '../survey/bundlers';
import { declaredPackages, findDeclared, installedVersion, type Declared } from '../survey/declared';
import { PNPM_WORKSPACE } from '../survey/pnpm-workspace';
import type { Survey } from '../survey/survey';
import type { WantedCompiler } from './compiler';
import { planCompilerPackage } from './compiler-package';
import { addDependency, changeDependency, versionInUse } from './dependencies';
import { planOwnPackage } from './own-package';
import { BUNDLE_RESOLVER, OUR_PACKAGE } from './parcelrc';

const OLDEST_PARCEL = '2.16.0';
const TESTED_PARCEL = '2.16.4';
const REPLACED = [OFFICIAL_TRANSFORMER, BUNDLE_RESOLVER];

/** Those that Parcel releases together, and that must have one version. */
const PART_OF_PARCEL =
  /^parcel$|^@parcel\/(core|plugin|(config|transformer|resolver|bundler|namer|runtime|packager|optimizer|compressor|reporter|validator)-.+)$/;

function planParcel(survey: Survey): void {
  const { manifest } = survey;
  const parts = declaredPackages(manifest).filter(
    ({ name, range }) => PART_OF_PARCEL.test(name) && validRange(range),
  );
  for (const part of parts) {
    if (gte(versionInUse(survey, part) ?? '0.0.0', OLDEST_PARCEL)) continue;
    changeDependency(manifest, part, valid(part.range) ? TESTED_PARCEL : `^${TESTED_PARCEL}`);
  }
  if (!findDeclared(manifest, 'parcel')) addDependency(manifest, 'parcel', `^${TESTED_PARCEL}`);
}

export function planPackages(survey: Survey, compiler: WantedCompiler | undefined): void {
  const { manifest } = survey;
  for (const { name, section } of declaredPackages(manifest))
    if (REPLACED.includes(name)) manifest.remove([section, name], `remove ${name}`);
  planParcel(survey);
  if (compiler) planCompilerPackage(survey, compiler);
  planOwnPackage(survey, OUR_PACKAGE);
}

/** Whether node_modules lacks Parcel, Elm, the framework or us, in the versions that package.json will name. */
export function lacksPackages({ draft, manifest, framework }: Survey): boolean {
  const isMissing = ({ name, range }: Declared): boolean => {
    const installed = installedVersion(draft, name);
    if (installed === undefined) return true;
    return validRange(range) !== null && !satisfies(installed, range, { includePrerelease: true });
  };
  // An optional compiler is left out where it has no binary.
  const isCompiler = ({ name, section }: Declared): boolean =>
    COMPILER_PACKAGES.some((each) => each.name === name) &&
    (section !== 'optionalDependencies' || findCompilerPackage(() => true) !== undefined);
  const ours = declaredPackages(manifest).filter(
    (each) =>
      PART_OF_PARCEL.test(each.name) ||
      [OUR_PACKAGE, UNPLUGIN, framework?.name].includes(each.name) ||
      isCompiler(each),
  );
  return ours.some(isMissing);
}

export function needsInstall(survey: Survey): boolean {
  const { inputs, root } = survey.draft;
  // pnpm runs a script that is newly allowed, and forgets one that it was waiting for, only in an install.
  const hasNewChoices = survey.draft.changes.some(({ path }) => basename(path) === PNPM_WORKSPACE);
  return (
    hasNewChoices ||
    lacksPackages(survey) ||
    REPLACED.some((name) => inputs.peek(join(root, 'node_modules', name)))
  );
}
