// From version 11, pnpm fails on an install script that pnpm-workspace.yaml neither allows nor refuses.
import { join } from 'node:path';
import { isRecord, ok, type Result } from '@elm-parcel/core/base';
import { setYamlFlag } from '../files/yaml-edit';
import { findDeclared, readObject } from '../survey/declared';
import { findPnpmMajor } from '../survey/pnpm-version';
import { readPnpmWorkspace, type PnpmWorkspace } from '../survey/pnpm-workspace';
import type { Survey } from '../survey/survey';
import { elmMayNeedInstallScript } from './compiler-package';
import { OUR_PACKAGE } from './parcelrc';

const FIRST_STRICT_PNPM = 11;
/** These need no install script, since their binaries come in packages of their own. */
export const PARCELS_PACKAGES = ['@parcel/watcher', '@swc/core', 'lmdb', 'msgpackr-extract'];
/** A framework's generator runs without the install scripts of these, which its package depends on. */
const FRAMEWORKS_PACKAGES = {
  'elm-land': ['@lydell/elm', 'esbuild'],
  'elm-spa': ['bufferutil', 'es5-ext', 'utf-8-validate'],
};

type Settings = Record<string, unknown>;

const asSettings = (value: unknown): Settings => (isRecord(value) ? value : {});
const isKeyOf = (name: string, key: string): boolean => key === name || key.startsWith(`${name}@`);

/** pnpm 12 also takes a choice under "permissions". A placeholder that pnpm wrote does not count as one. */
function isDecided({ allowBuilds, permissions }: Settings, name: string): boolean {
  const valuesIn = (section: unknown): unknown[] =>
    Object.entries(asSettings(section)).flatMap(([key, value]) => (isKeyOf(name, key) ? [value] : []));
  const choices = [...valuesIn(allowBuilds), ...valuesIn(permissions).map((each) => asSettings(each).build)];
  return choices.some((each) => typeof each === 'boolean');
}

/** What the user allowed in the lists of pnpm 10, which later ones do not read. */
function allowedEarlier({ draft }: Survey, { path, settings }: PnpmWorkspace): string[] {
  const inManifest = asSettings(readObject(draft, join(path, '../package.json')).pnpm);
  const lists = [settings.onlyBuiltDependencies, inManifest.onlyBuiltDependencies];
  return lists.flat().filter((each) => typeof each === 'string');
}

/** Whether to run the script of each package that we bring. */
function wantedChoices(survey: Survey, ofBundler: string[], allowed: string[]): Map<string, boolean> {
  const compilers = ['elm', '@lydell/elm'].filter((name) => findDeclared(survey.manifest, name));
  const choices = new Map<string, boolean>();
  const ofFramework = survey.framework ? FRAMEWORKS_PACKAGES[survey.framework.name] : [];
  for (const name of [...ofBundler, ...compilers, ...ofFramework]) {
    const isNeeded = name === 'elm' && elmMayNeedInstallScript(survey);
    choices.set(name, isNeeded || allowed.includes(name));
  }
  // When our package is installed from git, its script builds it.
  for (const key of allowed.filter((each) => isKeyOf(OUR_PACKAGE, each))) choices.set(key, true);
  return choices;
}

export async function planPnpmBuilds(survey: Survey, ofBundler: string[]): Promise<Result<undefined>> {
  const { draft } = survey;
  const workspace = readPnpmWorkspace(draft);
  if (!workspace.ok) return workspace;
  const { path, settings } = workspace.value;
  if (settings.dangerouslyAllowAllBuilds === true) return ok(undefined);
  // pnpm 9 would take a new file for a broken workspace, and in pnpm 10 a new key would hide the user's other lists.
  const isStrict = ((await findPnpmMajor(survey)) ?? FIRST_STRICT_PNPM) >= FIRST_STRICT_PNPM;
  if (!isStrict && !isRecord(settings.allowBuilds)) return ok(undefined);

  const choices = wantedChoices(survey, ofBundler, allowedEarlier(survey, workspace.value));
  for (const [name, isAllowed] of choices) {
    if (isDecided(settings, name)) continue;
    const edited = setYamlFlag(draft.read(path) ?? '', 'allowBuilds', name, isAllowed);
    if (edited === undefined)
      draft.addToDo(`In ${draft.show(path)}, set ${name} to ${isAllowed} under "allowBuilds".`);
    else draft.write(path, edited, `${isAllowed ? 'allow' : 'skip'} the install script of ${name}`);
  }

  const listed = Object.keys(asSettings(settings.allowBuilds));
  const undecided = listed.filter((name) => !isDecided(settings, name) && !choices.has(name));
  if (isStrict && undecided.length > 0) {
    const names = undecided.join(', ');
    draft.addToDo(
      `pnpm waits for your choice on the install scripts of ${names}. Run "pnpm approve-builds".`,
    );
  }
  return ok(undefined);
}
