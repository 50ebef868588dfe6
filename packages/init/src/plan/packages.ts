// Which npm packages the project needs. They are written into package.json, and the manager only installs, since
// its own `add` would lay the file out anew.
import { basename, join } from 'node:path';
import { gte, minVersion, satisfies, valid, validRange } from 'semver';
import { isRecord } from '@elm-parcel/core/base';
import {
  COMPILER_PACKAGES,
  describeSystem,
  findCompilerPackage,
  hasOfficialBinary,
  isEndlessShim,
} from '@elm-parcel/core/compile';
import type { JsonFile } from '../files/json-file';
import { OFFICIAL } from '../origins/origin';
import {
  declaredPackages,
  findDeclared,
  installedVersion,
  readObject,
  type Declared,
} from '../survey/declared';
import { optionsKey } from '../survey/options';
import { PNPM_WORKSPACE } from '../survey/pnpm-workspace';
import type { Survey } from '../survey/survey';
import type { WantedCompiler } from './compiler';
import { BUNDLE_RESOLVER, CONFIG } from './parcelrc';

const OLDEST_PARCEL = '2.16.0';
const TESTED_PARCEL = '2.16.4';
const REPLACED = [OFFICIAL, BUNDLE_RESOLVER];

/** Those that Parcel releases together, and that must have one version. */
const PART_OF_PARCEL =
  /^parcel$|^@parcel\/(core|plugin|(config|transformer|resolver|bundler|namer|runtime|packager|optimizer|compressor|reporter|validator)-.+)$/;

function add(manifest: JsonFile, name: string, range: string): void {
  manifest.set(['devDependencies', name], range, `add ${name} ${range}`, { keepsSorted: true });
}

function change(manifest: JsonFile, { section, name, range: before }: Declared, range: string): void {
  manifest.set([section, name], range, `change ${name} from ${before} to ${range}`);
}

/** The installed version if the range allows it, else the lowest that it allows. A tag or a path has no lowest. */
function versionInUse({ draft }: Survey, { name, range }: Declared): string | undefined {
  const installed = installedVersion(draft, name);
  if (!validRange(range)) return installed;
  const isAllowed = installed !== undefined && satisfies(installed, range, { includePrerelease: true });
  return isAllowed ? installed : minVersion(range)?.version;
}

function planParcel(survey: Survey): void {
  const { manifest } = survey;
  const parts = declaredPackages(manifest).filter(
    ({ name, range }) => PART_OF_PARCEL.test(name) && validRange(range),
  );
  for (const part of parts) {
    if (gte(versionInUse(survey, part) ?? '0.0.0', OLDEST_PARCEL)) continue;
    change(manifest, part, valid(part.range) ? TESTED_PARCEL : `^${TESTED_PARCEL}`);
  }
  if (!findDeclared(manifest, 'parcel')) add(manifest, 'parcel', `^${TESTED_PARCEL}`);
}

/** Whether something other than the package `elm` provides the compiler. */
export function hasOwnCompiler({ draft, manifest }: Survey): boolean {
  const { tools } = readObject(draft, join(draft.root, 'elm-tooling.json'));
  const hasElmTooling = isRecord(tools) && 'elm' in tools && findDeclared(manifest, 'elm-tooling');
  const isConfigured = manifest.get(optionsKey(manifest), 'compiler') !== undefined;
  return Boolean(isConfigured || hasElmTooling || findDeclared(manifest, '@lydell/elm'));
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

function planCompilerPackage(survey: Survey, compiler: WantedCompiler): void {
  const { draft, manifest } = survey;
  const { source } = compiler;
  const declared = findDeclared(manifest, 'elm');
  if (declared && isUsable(survey, declared, compiler)) return;
  if (source?.name === 'elm') {
    if (!declared) add(manifest, 'elm', source.release);
    else if (declared.range !== source.release) change(manifest, declared, source.release);
    return;
  }
  const lack = `has no binary for ${describeSystem()}`;
  if (source) {
    const { name, release, version } = source;
    const reason = `add ${name} ${release}, an unofficial build, since the official package of Elm ${version} ${lack}`;
    manifest.set([declared?.section ?? 'devDependencies', name], release, reason, { keepsSorted: true });
    if (declared) manifest.remove([declared.section, 'elm'], 'remove elm');
  } else if (declared && declared.section !== 'optionalDependencies') {
    draft.leave(
      `The package elm ${lack}, where its install script fails. Move it to "optionalDependencies".`,
    );
  }
}

/** Older releases of the package `elm` download the compiler. So does `0.19.1`, the highest that `^0.19.1-6` allows. */
export function mayNeedItsScript({ draft, manifest }: Survey): boolean {
  const range = findDeclared(manifest, 'elm')?.range;
  const release = valid(range) ?? installedVersion(draft, 'elm');
  return !COMPILER_PACKAGES.some((each) => each.release === release);
}

export function planPackages(survey: Survey, compiler: WantedCompiler | undefined): void {
  const { draft, manifest } = survey;
  for (const { name, section } of declaredPackages(manifest))
    if (REPLACED.includes(name)) manifest.remove([section, name], `remove ${name}`);
  planParcel(survey);
  if (compiler) planCompilerPackage(survey, compiler);
  if (!findDeclared(manifest, CONFIG) && installedVersion(draft, CONFIG) === undefined)
    draft.leave(`Install ${CONFIG} in this project.`);
}

/** Whether node_modules lacks Parcel, Elm or us, in the versions that package.json will name. */
export function lacksPackages({ draft, manifest }: Survey): boolean {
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
    (each) => PART_OF_PARCEL.test(each.name) || each.name === CONFIG || isCompiler(each),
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
