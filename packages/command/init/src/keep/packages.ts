// The packages that come and go with the plugin.
import { join } from 'node:path';
import { major } from 'semver';
import { fail, isInstalled, ok, placeInJson, type Result, type TextFile } from '@elm-parcel/core/base';
import { chooseCompiler, searchInstalled, type WantedCompiler } from '../plan/compiler';
import { hasOwnCompiler, planCompilerPackage } from '../plan/compiler-package';
import { versionInUse } from '../plan/dependencies';
import { OUR_PACKAGE } from '../plan/parcelrc';
import { UNPLUGIN } from '../survey/bundlers';
import { declaredPackages, findDeclared, installedVersion } from '../survey/declared';
import { readPnpmWorkspace } from '../survey/pnpm-workspace';
import type { Survey } from '../survey/survey';

const OLDEST_WEBPACK = 5;

export function checkWebpackVersion(survey: Survey): Result<undefined> {
  const declared = findDeclared(survey.manifest, 'webpack');
  const version = declared && versionInUse(survey, declared);
  const file = survey.draft.inputs.read(survey.manifest.path);
  // The lowest version of "*" says nothing.
  if (!file || !version || version === '0.0.0' || major(version) >= OLDEST_WEBPACK) return ok(undefined);
  return fail({
    tag: 'init',
    message: `This project uses webpack ${major(version)}, and ${UNPLUGIN} needs webpack ${OLDEST_WEBPACK}.`,
    places: [placeInJson(file, [declared.section, declared.name], 'key')],
    hints: ['Follow https://webpack.js.org/migrate/5/ first, or run "parcel-elm init" to move to Parcel.'],
  });
}

/** The old tool may have brought the compiler as a dependency of its own. One from elsewhere stays in use. */
export async function planCompiler(
  survey: Survey,
  scripts: TextFile[],
): Promise<Result<WantedCompiler | undefined>> {
  const isNamedInVite = scripts.some(({ text }) => /\bnodeElmCompilerOptions\b[^]*\bpathToElm\b/.test(text));
  if (hasOwnCompiler(survey) || isNamedInVite) return ok(undefined);
  const compiler = await chooseCompiler(survey);
  if (!compiler.ok) return compiler;
  const isDeclared = findDeclared(survey.manifest, 'elm') !== undefined;
  const found = isDeclared ? undefined : (await searchInstalled(survey, compiler.value.fits)).found;
  if (!found || isInstalled(found.path)) planCompilerPackage(survey, compiler.value);
  return compiler;
}

function hasMembers({ draft, manifest }: Survey): boolean {
  const pnpm = readPnpmWorkspace(draft);
  const hasPnpmMembers =
    pnpm.ok && join(pnpm.value.path, '..') === draft.root && 'packages' in pnpm.value.settings;
  return hasPnpmMembers || manifest.get('workspaces') !== undefined;
}

export function removePackages(survey: Survey, names: string[]): void {
  const { draft, manifest } = survey;
  for (const { name, section } of declaredPackages(manifest).filter((each) => names.includes(each.name))) {
    if (hasMembers(survey)) draft.addToDo(`Remove ${name}, unless a package of this workspace needs it.`);
    else manifest.remove([section, name], `remove ${name}`);
  }
}

/** The package for Parcel may be there only to bring this command, which the other one has too. */
export function removePackageForParcel(survey: Survey, scripts: TextFile[]): void {
  const { draft, manifest } = survey;
  const parcelrc = draft.inputs.findUp('.parcelrc', draft.root);
  const texts = [manifest.get('scripts'), ...scripts.map(({ path }) => draft.read(path))];
  const isNamed = JSON.stringify(texts).includes(OUR_PACKAGE);
  if (!findDeclared(manifest, OUR_PACKAGE)) return;
  if (parcelrc === join(draft.root, '.parcelrc'))
    draft.addToDo(
      `Parcel is set up too. If you do not need it, remove .parcelrc, its scripts, parcel and ${OUR_PACKAGE}.`,
    );
  if (parcelrc !== undefined || isNamed) return;
  // npm deletes the link to the command with either package, and in that install links only those that are new.
  if (installedVersion(draft, UNPLUGIN) === undefined) removePackages(survey, [OUR_PACKAGE]);
  else
    draft.addToDo(
      `Remove ${OUR_PACKAGE}, which nothing uses. Then install once more, to get this command back.`,
    );
}
