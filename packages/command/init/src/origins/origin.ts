// What kind of project this is. Once it is set up, it is always of the kind that uses Parcel, for which only
// .parcelrc and the dependencies count. That is why a second run changes nothing.
import { fail, ok, placeInJson, type FilePath, type Result, type TextFile } from '@elm-parcel/core/base';
import { writePagesFor } from '../pages/global-elm-pages';
import { scanHtml } from '../pages/html';
import { findDeclared, startsProgram, packageScriptsOf } from '../survey/declared';
import { elmImportsOf } from '../survey/own-files';
import type { Survey } from '../survey/survey';
import { findElmWatchJson, moveFromElmWatch } from './elm-watch';
import { moveFromElmLand } from './frameworks/elm-land';
import { moveFromElmSpa } from './frameworks/elm-spa';
import { addToDoForStaticFiles } from './leftovers';
import { writeNewApp } from './new-app';
import { writePagesForScripts } from './script-entries';
import { findViteConfigs, moveFromVite, VITE_PLUGIN } from './vite';
import { findWebpackConfigs, moveFromWebpack, WEBPACK_LOADER } from './webpack';

export const OFFICIAL_TRANSFORMER = '@parcel/transformer-elm';

export interface Origin {
  /** Completes "Found …". */
  description: string;
  /** Adds the pages and options to the draft, and gives Parcel's entries. A project that uses Parcel has its own. */
  move?: () => Result<FilePath[]>;
}

function fromTool(survey: Survey, tool: string, move: () => Result<FilePath[]>): Origin {
  return {
    description: `a project that uses ${tool}`,
    move() {
      const entries = move();
      addToDoForStaticFiles(survey);
      survey.draft.addToDo(`Remove ${tool}, with its settings and scripts, once you no longer need it.`);
      return entries;
    },
  };
}

function findOtherTool(survey: Survey): Origin | undefined {
  const elmWatchJson = findElmWatchJson(survey);
  if (elmWatchJson) return fromTool(survey, 'elm-watch', () => moveFromElmWatch(survey, elmWatchJson));
  const vite = findViteConfigs(survey);
  if (vite.length > 0 || findDeclared(survey.manifest, VITE_PLUGIN))
    return fromTool(survey, VITE_PLUGIN, () => ok(moveFromVite(survey, vite)));
  const webpack = findWebpackConfigs(survey);
  if (webpack.length > 0 || findDeclared(survey.manifest, WEBPACK_LOADER))
    return fromTool(survey, WEBPACK_LOADER, () => ok(moveFromWebpack(survey, webpack)));
  return undefined;
}

function checkNotParcel1({ draft, manifest }: Survey): Result<undefined> {
  const old = findDeclared(manifest, 'parcel-bundler') ?? findDeclared(manifest, 'parcel');
  const file = draft.inputs.read(manifest.path);
  if (!file || !old || (old.name === 'parcel' && !/^\D?1\./.test(old.range))) return ok(undefined);
  return fail({
    tag: 'init',
    message: 'This project uses Parcel 1, and parcel-elm needs Parcel 2.',
    places: [placeInJson(file, [old.section, old.name], 'key')],
    hints: ['Follow https://parceljs.org/getting-started/migration/ first.'],
  });
}

function pageImportsElm({ text }: TextFile): boolean {
  return scanHtml(text).scripts.some(
    ({ url = '', code = '' }) =>
      /^elm-bundle:|\.elm(\?|$)/.test(url) || elmImportsOf({ text: code }).length > 0,
  );
}

export function findOrigin(survey: Survey): Result<Origin> {
  const { draft, manifest, projects, elmFiles, mains, framework } = survey;
  const version = checkNotParcel1(survey);
  if (!version.ok) return version;
  const isPackage = projects.some(({ kind }) => kind === 'package');
  if (elmFiles.length === 0 && !isPackage && !framework)
    return ok({ description: 'no Elm code', move: () => ok(writeNewApp(survey)) });

  const usesOfficial = findDeclared(manifest, OFFICIAL_TRANSFORMER) !== undefined;
  const onParcel: Origin = {
    description: `a project that uses ${usesOfficial ? OFFICIAL_TRANSFORMER : 'Parcel'}`,
  };
  if (packageScriptsOf(manifest).some(([, command]) => startsProgram(command, 'parcel'))) return ok(onParcel);
  const tool = findOtherTool(survey);
  if (tool) return ok(tool);

  const importsElm =
    survey.scripts.some((script) => elmImportsOf(script).length > 0) || survey.pages.some(pageImportsElm);
  if (importsElm && (usesOfficial || findDeclared(manifest, 'parcel'))) return ok(onParcel);
  if (framework?.name === 'elm-land')
    return ok({ description: 'an Elm Land project', move: () => moveFromElmLand(survey, framework) });
  if (importsElm)
    return ok({
      description: 'scripts that import Elm',
      move: () => ok(writePagesForScripts(survey, [], [])),
    });
  if (framework)
    return ok({ description: 'an elm-spa project', move: () => ok(moveFromElmSpa(survey, framework)) });
  if (mains.length === 0) {
    draft.addToDo('No module has a main. Add one, and run "parcel-elm init" again to get a page for it.');
    return ok({ description: 'Elm modules without a main', move: () => ok([]) });
  }
  return ok({
    description: 'an Elm project without a bundler',
    move() {
      addToDoForStaticFiles(survey);
      return ok(writePagesFor(survey, mains));
    },
  });
}
